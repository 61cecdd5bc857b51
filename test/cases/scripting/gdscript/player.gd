@tool
class_name Player
extends CharacterBody2D

signal died(cause: String)
enum State { IDLE, RUN = 2 }
enum { LEFT, RIGHT }
const SPEED: float = 300.0
@export_range(0, 10) var lives := 3
static var all: Array[Player] = []
var health: int:
	get:
		var hidden = 1
		return hidden

func _move(delta: float, fast = {"a": 1}) -> void:
	var step = """
func inText():
"""

class Weapon extends Items.Base:
	var damage; var reach
	static func make(): pass
