#!/usr/local/bin/ruby1.8
require 'Parser'

puts Parser.new.parse(File.read(ARGV[0]))
