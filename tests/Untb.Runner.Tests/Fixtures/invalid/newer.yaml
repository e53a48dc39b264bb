untb: 2
shiny: true
