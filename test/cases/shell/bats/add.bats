load 'helpers/assert'
setup() { :; }
@test "adds \"two\" numbers" {
  run add 1 2
}
