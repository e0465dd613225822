// One statement or one formula of the script language. Blocks are matched afterwards, so that a fault in one
// statement hides no other and an unclosed block can be named.
grammar Language;

options { caseInsensitive = true; }

@lexer::members {
    private static final java.util.Set<String> DOTTED = java.util.Set.of(
        "and", "or", "not", "eqv", "neqv", "eq", "ne", "lt", "le", "gt", "ge", "true", "false");

    /** Tells whether the dot just read opens an operator, as in 1.EQ.n or a.AND.b. */
    private boolean opensOperator() {
        StringBuilder word = new StringBuilder();
        for (int i = 1; i <= 6 && _input.LA(i) != EOF; i++) {
            if (_input.LA(i) == '.') {
                return DOTTED.contains(word.toString());
            }
            word.appendCodePoint(Character.toLowerCase(_input.LA(i)));
        }
        return false;
    }
}

line : statement EOF ;

formula : expression EOF ;

statement
    : RECURSIVE? type? FUNCTION name ('(' (parameter (',' parameter)*)? ')')?   # header
    | (END | (END FUNCTION | ENDFUNCTION) name?)                                # endFunction
    | type (',' attribute)* '::'? entity (',' entity)*                          # declaration
    | IMPLICIT NONE                                                             # implicitNone
    | IF '(' expression ')' (THEN | action)                                     # ifThen
    | (ELSE IF | ELSEIF) '(' expression ')' THEN                                # elseIf
    | ELSE                                                                      # otherwise
    | (END IF | ENDIF)                                                          # endIf
    | DO (WHILE '(' expression ')')?                                            # doWhile
    | DO name '=' first=expression ',' last=expression (',' step=expression)?   # doCount
    | (END DO | ENDDO)                                                          # endDo
    | SELECT CASE '(' expression ')'                                            # select
    | CASE (DEFAULT | subscripts)                                               # caseOf
    | (END SELECT | ENDSELECT)                                                  # endSelect
    | action                                                                    # simple
    ;

action
    : reference '=' expression       # assignment
    | CALL reference                 # call
    | STOP expression?               # stop
    | word=(EXIT | CYCLE | RETURN)   # jump
    ;

type
    : kind=(INTEGER | REAL | LOGICAL | STRING | CHARACTER) ('(' (NAME '=')? (size=bound | any='*') ')' | '*' (size=bound | '(' any='*' ')'))?
    | kind=DOUBLE PRECISION
    ;

parameter : type? name shape? direction? ;

direction : IN | OUT | INOUT | IN OUT ;

attribute : INTENT '(' direction ')' | DIMENSION shape | PARAMETER ;

entity : name shape? ('=' expression)? ;

shape : '(' extent (',' extent)* ')' ;

extent : (lower=bound ':')? upper=bound ;

bound : minus='-'? (WHOLE | name) ;

expression
    : <assoc=right> left=expression op='**' right=expression                 # binary
    | op=('+' | '-') expression                                              # unary
    | left=expression op=('*' | '/') right=expression                        # binary
    | left=expression op=('+' | '-') right=expression                        # binary
    | left=expression op=(EQ | NE | LT | LE | GT | GE) right=expression      # binary
    | op=NOT expression                                                      # unary
    | left=expression op=AND right=expression                                # binary
    | left=expression op=OR right=expression                                 # binary
    | left=expression op=(EQV | NEQV) right=expression                       # binary
    | '(' expression ')'                                                     # group
    | '(/' expression (',' expression)* '/)'                                 # items
    | '[' expression (',' expression)* ']'                                   # items
    | value=(WHOLE | DECIMAL | TEXT | TRUE | FALSE)                          # literal
    | reference                                                              # named
    ;

reference : name subscripts* ;

subscripts : '(' (subscript (',' subscript)*)? ')' ;

subscript : from=expression (colon=':' to=expression?)? | colon=':' to=expression? ;

// As in Fortran, a keyword may also be a name.
name
    : NAME | CALL | CASE | CHARACTER | CYCLE | DEFAULT | DIMENSION | DO | DOUBLE | ELSE | END | EXIT | FUNCTION
    | IMPLICIT | IN | INOUT | INTEGER | INTENT | LOGICAL | NONE | OUT | PARAMETER | PRECISION | REAL | RECURSIVE
    | RETURN | SELECT | STOP | STRING | THEN | WHILE
    ;

CALL : 'call' ;
CASE : 'case' ;
CHARACTER : 'character' ;
CYCLE : 'cycle' ;
DEFAULT : 'default' ;
DIMENSION : 'dimension' ;
DO : 'do' ;
DOUBLE : 'double' ;
ELSE : 'else' ;
ELSEIF : 'elseif' ;
END : 'end' ;
ENDDO : 'enddo' ;
ENDFUNCTION : 'endfunction' ;
ENDIF : 'endif' ;
ENDSELECT : 'endselect' ;
EXIT : 'exit' ;
FUNCTION : 'function' ;
IF : 'if' ;
IMPLICIT : 'implicit' ;
IN : 'in' ;
INOUT : 'inout' ;
INTEGER : 'integer' ;
INTENT : 'intent' ;
LOGICAL : 'logical' ;
NONE : 'none' ;
OUT : 'out' ;
PARAMETER : 'parameter' ;
PRECISION : 'precision' ;
REAL : 'real' ;
RECURSIVE : 'recursive' ;
RETURN : 'return' ;
SELECT : 'select' ;
STOP : 'stop' ;
STRING : 'string' ;
THEN : 'then' ;
WHILE : 'while' ;

TRUE : '.true.' | 'true' ;
FALSE : '.false.' | 'false' ;
NOT : '.not.' | 'not' ;
AND : '.and.' | 'and' ;
OR : '.or.' | 'or' ;
EQV : '.eqv.' ;
NEQV : '.neqv.' ;
EQ : '.eq.' | '==' ;
NE : '.ne.' | '/=' | '!=' | '<>' ;
LT : '.lt.' | '<' ;
LE : '.le.' | '<=' ;
GT : '.gt.' | '>' ;
GE : '.ge.' | '>=' ;
POWER : '**' ;
TIMES : '*' ;
DIVIDE : '/' ;
PLUS : '+' ;
MINUS : '-' ;
ASSIGN : '=' ;
COMMA : ',' ;
OPEN : '(' ;
CLOSE : ')' ;
OPEN_ITEMS : '(/' ;
CLOSE_ITEMS : '/)' ;
OPEN_BRACKET : '[' ;
CLOSE_BRACKET : ']' ;
SEMICOLON : ';' ;

WHOLE : DIGITS ;
DECIMAL : (DIGITS '.' {!opensOperator()}? DIGITS? | '.' DIGITS) EXPONENT? | DIGITS EXPONENT ;
TEXT : '\'' (~['\n] | '\'\'')* '\'' | '"' (~["\n] | '""')* '"' ;
NAME : LETTER (LETTER | [0-9])* ('.' {!opensOperator()}? (LETTER | [0-9])+)* ;

SLASH_COMMENT : '//' ~[\n]* -> channel(HIDDEN) ;
BANG_COMMENT : '!' ((~[=\n] | '===') ~[\n]*)? -> skip ;
CONTINUATION : '&' BLANK* (('!' | '//') ~[\n]*)? '\n' (BLANK* '&')? -> skip ;
NEWLINE : '\n' ;
BLANKS : BLANK+ -> skip ;
UNKNOWN : . ;

fragment DIGITS : [0-9]+ ;
fragment EXPONENT : [ed] [+-]? DIGITS ;
fragment LETTER options { caseInsensitive = false; } : [\p{L}_] ;
fragment BLANK : [ \t\f\u00A0\uFEFF] ;
