import Lexer
import Parser
import System.Environment (getArgs)
import System.Exit (die)

main :: IO ()
main = getArgs >>= fmap (parse . alexScanTokens) . readFile . head >>= \case
  Just values -> mapM_ print values
  Nothing -> die "syntax error"
