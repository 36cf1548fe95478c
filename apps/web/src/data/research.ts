import type { Resume } from '@/components/cv/resume';

/** What /cv shows when the site's owner has supplied no CV. */
export const RESEARCH: Resume = {
  name: 'The research behind Edgewise',
  label: 'About',
  summary:
    'Edgewise is an independent implementation of the work below. Its code was written and its models were trained for this project, so its results and its mistakes are its own.',
  links: [],
  sections: [
    {
      title: 'Publications',
      entries: [
        {
          title: 'Scalable Methods for Knowledge Graph Reasoning and Generation',
          subtitle: 'Andrej Janchevski · PhD thesis, EPFL',
          period: '2025',
          summary:
            'The source of all three methods: COINs, MultiProxAn and the correction of knowledge graphs by diffusion.',
        },
        {
          title: 'Improving Single Noise Level Denoising Samplers with Restricted Gaussian Oracles',
          subtitle: 'Dadi, Janchevski and Cevher · DeLTa workshop at ICLR',
          period: '2025',
          summary:
            'Introduces MultiProx, the sampler that keeps several noisy copies at one noise level.',
        },
        {
          title: 'DiGress',
          subtitle: 'Vignac et al. · ICLR',
          period: '2023',
          summary:
            'Discrete denoising diffusion for graphs, on which both generation and correction build.',
        },
      ],
    },
    {
      title: 'Data',
      entries: [
        {
          title: 'World',
          subtitle: 'Built from world-countries (ODbL), GeoNames (CC BY) and Unicode CLDR',
        },
        {
          title: 'FB15k-237, WN18RR and NELL-995',
          subtitle: 'Toutanova and Chen, 2015 · Dettmers et al., 2018 · Xiong et al., 2017',
        },
        {
          title: 'QM9 and Community-20',
          subtitle: 'Ramakrishnan et al., 2014 · as distributed with SPECTRE',
        },
      ],
    },
  ],
};
