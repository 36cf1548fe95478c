packages:
  - apps/*

# No dependency needs its install script. onnxruntime-node's only downloads CUDA files, and fails offline.
ignoreScripts: true
