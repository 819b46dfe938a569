#import "house.typ": house, sheet-page

#let data = json(bytes(sys.inputs.data))
#let sheets = data.remove("sheets")
#show: house.with(data)
#for sheet in sheets { sheet-page(sheet, data) }
