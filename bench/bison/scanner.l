/* The tokens of core CSX-Lite. The value of a token is its span. */
%option noyywrap noinput nounput never-interactive case-insensitive

%{
#include "parser.h"

#define YY_USER_ACTION yylval.span = (Span){yytext - text, yytext - text + yyleng};
%}

%%
[ \t\n\r\v\f]+|\xC2\xA0  ;
"//"[^\n\r]*             ;
"if"                     return IF;
"int"|"bool"|"print"     return YYUNDEF;
[a-z_][a-z0-9_]*         return ID;
[{}()=;+-]               return yytext[0];
.                        return YYUNDEF;
%%

void scan(char *buffer, size_t size) { yy_scan_buffer(buffer, size + 2); }
