class Parser
  prechigh
    left '*'
    left '+' '-'
  preclow
rule
  program : 'program' values 'end' ';' { result = val[1] }
  values  :                            { result = [] }
          | values 'print' value ';'   { result = val[0] + [val[2]] }
  value   : value '+' value            { result = val[0] + val[2] }
          | value '-' value            { result = val[0] - val[2] }
          | value '*' value            { result = val[0] * val[2] }
          | '(' value ')'              { result = val[1] }
          | NUMBER
end
---- inner
  def parse(text)
    @tokens = text.scan(/\w+|\S/).map { |word| word =~ /\A\d+\z/ ? [:NUMBER, word.to_i] : [word, word] }
    do_parse
  end

  def next_token
    @tokens.shift
  end

  def on_error(_token, word, _stack)
    abort "syntax error at #{word.inspect}"
  end
