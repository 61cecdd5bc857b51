SUMMARY = 'A demo'
Gem::Specification.new do |spec|
  spec.name = 'demo'
  spec.add_dependency 'rack', '~> 3'
  spec.add_development_dependency(%q<rspec>.freeze)
end
