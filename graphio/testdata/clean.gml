# Four towns and the routes between them
Creator "a test"
graph
[
  node [ id 10 label "Aix" size 10 graphics [ x 1 y 2 ] ]
  node [ label "B&#226;le" id 11 size 20 ]
  edge [ source 10 target 11 weight 3 ]
  edge [ weight 2.5 target 12 source 11 ]
  node [ id 12 label "Cork" size 30 ]
  node [ id 13 label "Den Haag" size 0.5 ]
  edge [ source 12 target 13 weight 1200 ]
  edge [ source 13 target 10 weight 4 ]
  edge [ source 10 target 12 weight 7 directed 0 ]
  directed 1
]
