terraform { required_version = ">= 1.5" }
provider "aws" {}
variable "region-name" { default = "${lookup(var.all, "}")}" }
locals {
  tags = {
    inner = 1
  }
  is-large = var.size == 3
  script   = <<-EOT
    output "in_text" {
  EOT
}
/* module "hidden" {} */
resource "aws_instance" "web" {
  provisioner "local-exec" {}
}
data aws_ami base {}
module "network" { source = "./network" }
output "address" { value = "$${literal" }
