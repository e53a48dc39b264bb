untb: 1
model:
	type: pc
