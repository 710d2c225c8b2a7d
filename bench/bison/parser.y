/* Core CSX-Lite for Bison. It builds nodes like ours, in arrays, and prints them with --sexpr. */

%code requires {
#include <stddef.h>
#include <stdint.h>

typedef struct { uint32_t start, end; } Span;
/* A name's offset, or BINARY plus an index into the operations. */
typedef struct { uint32_t id; Span span; } Expr;
typedef struct { uint32_t left, right; Span span; char sign; } Operation;
/* An `if` has the index of its body; an assignment's target starts its span. */
typedef struct { uint32_t expr, body; Span span; char is_if; } Stmt;

extern char *text;
void scan(char *buffer, size_t size);
}

%code {
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#define BINARY 0x80000000u

int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }

char *text;
static Operation *operations;
static Stmt *stmts, *bodies;
static uint32_t operation_count, stmt_count, body_count;

static Expr join(Expr left, char sign, Span name) {
    Span span = {left.span.start, name.end};
    operations[operation_count] = (Operation){left.id, name.start, span, sign};
    return (Expr){BINARY + operation_count++, span};
}
}

%union { Span span; Expr expr; Stmt stmt; }
%token <span> ID IF ';'
%type <expr> expr
%type <stmt> stmt

%%
prog  : '{' stmts '}' ;
stmts : %empty
      | stmts stmt            { stmts[stmt_count++] = $2; } ;
stmt  : ID '=' expr ';'       { $$ = (Stmt){$3.id, 0, {$1.start, $4.end}, 0}; }
      | IF '(' expr ')' stmt  { bodies[body_count] = $5;
                                $$ = (Stmt){$3.id, body_count++, {$1.start, $5.span.end}, 1}; } ;
expr  : ID                    { $$ = (Expr){$1.start, $1}; }
      | expr '+' ID           { $$ = join($1, '+', $3); }
      | expr '-' ID           { $$ = join($1, '-', $3); } ;
%%

static void print_expr(uint32_t id) {
    putchar(' ');
    if (id < BINARY) {
        while (isalnum((unsigned char)text[id]) || text[id] == '_') putchar(text[id++]);
        return;
    }
    Operation operation = operations[id - BINARY];
    printf("(%c", operation.sign);
    print_expr(operation.left);
    print_expr(operation.right);
    putchar(')');
}

static void print_stmt(Stmt stmt) {
    fputs(stmt.is_if ? " (if" : " (assign", stdout);
    if (!stmt.is_if) print_expr(stmt.span.start);
    print_expr(stmt.expr);
    if (stmt.is_if) print_stmt(bodies[stmt.body]);
    putchar(')');
}

int main(int argc, char **argv) {
    FILE *file = fopen(argv[argc - 1], "rb");
    if (!file || fseek(file, 0, SEEK_END) != 0) return 2;
    size_t size = (size_t)ftell(file);
    rewind(file);
    /* Room for the most nodes that the text could hold. Pages that stay untouched cost nothing. */
    text = calloc(size + 2, 1);
    operations = malloc((size / 2 + 1) * sizeof *operations);
    stmts = malloc((size / 4 + 1) * sizeof *stmts);
    bodies = malloc((size / 4 + 1) * sizeof *bodies);
    if (!text || !operations || !stmts || !bodies || fread(text, 1, size, file) != size) return 2;

    scan(text, size);
    if (yyparse() != 0) return 1;
    if (argc > 2) {
        fputs("(program", stdout);
        for (uint32_t index = 0; index < stmt_count; index++) print_stmt(stmts[index]);
        puts(")");
    }
    return 0;
}
