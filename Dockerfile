FROM node:20-slim AS build
WORKDIR /source
COPY . .
RUN mkdir /package && npm pack --pack-destination /package

FROM node:20-slim
ENV HOST=0.0.0.0 EDGEWISE_HOME=/data ONNXRUNTIME_NODE_INSTALL=skip
RUN --mount=from=build,source=/package,target=/package \
    npm install --global /package/edgewise-*.tgz \
    && npm cache clean --force \
    && install --directory --owner=node /data
USER node
VOLUME /data
EXPOSE 8000
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:' + (process.env.PORT || 8000) + '/api/v1/health').then((response) => process.exit(response.ok ? 0 : 1))"
CMD ["edgewise", "serve"]
