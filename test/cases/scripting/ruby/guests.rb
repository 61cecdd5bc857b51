SCRIPT = <<PYTHON
def inside(): pass
PYTHON
