# Parallel edges without a multigraph flag, a repeated label, a self-loop and an island.
graph [
  label "Harbour"
  node [ id 0 label "Quay &amp; Caf&#233;" Longitude 9.97 Latitude 53.54 ]
  node [ id 1 label "Dock" Longitude 10.01 Latitude 53.52 ]
  node [ id 2 label "Pier [east]" Longitude 9.93 Latitude 53.5 ]
  node [ id 5 label "Dock" ]
  node [ id 7 label "Island" Longitude 8.5 Latitude 53.9 ]
  edge [ source 0 target 1 LinkSpeedRaw 10000000000.0 LinkLabel "1 Gbps" ]
  edge [ source 1 target 2 LinkLabel "OC-48c" ]
  edge [ source 1 target 2 LinkLabel "2.5 Gbps" ]
  edge [ source 2 target 5 LinkLabel "Dark fibre" ]
  edge [ source 5 target 0 LinkLabel "STM-1" ]
  edge [ source 2 target 2 LinkSpeedRaw 4e10 ]
]
