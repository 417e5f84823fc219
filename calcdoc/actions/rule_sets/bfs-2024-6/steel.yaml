factors:
  gamma_M0: {value: 1.0, source: [bfs, tabell 3:9]}
  gamma_M1: {value: 1.0, source: [bfs, tabell 3:9]}
