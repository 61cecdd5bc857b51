extends Node
onready var sprite = $Sprite
remote func hit(): pass
