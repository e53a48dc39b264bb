title: Nothing else
model: {type: pc, size: 100}
