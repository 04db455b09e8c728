NAME stored-orp-apr FREE
ROWS
 N objective
 L link(Z1,007,A1)
 L link(Z3,007,A1)
 E line(007,A1)
 L link(Z2,%3Dtea,A1)
 L link(Z3,%3Dtea,A1)
 E line(%3Dtea,A1)
 L link(Z1,007,A2)
 L link(Z3,007,A2)
 E line(007,A2)
 L link(Z2,cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2)
 E line(cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2)
 L link(Z1,jam,A3)
 E line(jam,A3)
 L link(Z2,%3Dtea,A3)
 L link(Z3,%3Dtea,A3)
 E line(%3Dtea,A3)
 L link(Z1,007,A4)
 L link(Z3,007,A4)
 E line(007,A4)
 L load(Z1)
 L load(Z2)
 L load(Z3)
COLUMNS
 MARKER 'MARKER' 'INTORG'
 visit(Z1,A1) link(Z1,007,A1) -1
 visit(Z1,A1) load(Z1) 5
 visit(Z2,A1) link(Z2,%3Dtea,A1) -1
 visit(Z2,A1) load(Z2) 5
 visit(Z3,A1) link(Z3,007,A1) -1
 visit(Z3,A1) link(Z3,%3Dtea,A1) -1
 visit(Z3,A1) load(Z3) 5
 pick(Z1,007,A1) link(Z1,007,A1) 1
 pick(Z1,007,A1) line(007,A1) 1
 pick(Z1,007,A1) load(Z1) 4
 pick(Z3,007,A1) link(Z3,007,A1) 1
 pick(Z3,007,A1) line(007,A1) 1
 pick(Z3,007,A1) load(Z3) 4
 pick(Z2,%3Dtea,A1) link(Z2,%3Dtea,A1) 1
 pick(Z2,%3Dtea,A1) line(%3Dtea,A1) 1
 pick(Z2,%3Dtea,A1) load(Z2) 2
 pick(Z3,%3Dtea,A1) link(Z3,%3Dtea,A1) 1
 pick(Z3,%3Dtea,A1) line(%3Dtea,A1) 1
 pick(Z3,%3Dtea,A1) load(Z3) 2
 visit(Z1,A2) link(Z1,007,A2) -1
 visit(Z1,A2) load(Z1) 5
 visit(Z2,A2) link(Z2,cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2) -1
 visit(Z2,A2) load(Z2) 5
 visit(Z3,A2) link(Z3,007,A2) -1
 visit(Z3,A2) load(Z3) 5
 pick(Z1,007,A2) link(Z1,007,A2) 1
 pick(Z1,007,A2) line(007,A2) 1
 pick(Z1,007,A2) load(Z1) 2
 pick(Z3,007,A2) link(Z3,007,A2) 1
 pick(Z3,007,A2) line(007,A2) 1
 pick(Z3,007,A2) load(Z3) 2
 pick(Z2,cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2) link(Z2,cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2) 1
 pick(Z2,cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2) line(cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2) 1
 pick(Z2,cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2) load(Z2) 6
 visit(Z1,A3) link(Z1,jam,A3) -1
 visit(Z1,A3) load(Z1) 5
 visit(Z2,A3) link(Z2,%3Dtea,A3) -1
 visit(Z2,A3) load(Z2) 5
 visit(Z3,A3) link(Z3,%3Dtea,A3) -1
 visit(Z3,A3) load(Z3) 5
 pick(Z1,jam,A3) link(Z1,jam,A3) 1
 pick(Z1,jam,A3) line(jam,A3) 1
 pick(Z1,jam,A3) load(Z1) 4
 pick(Z2,%3Dtea,A3) link(Z2,%3Dtea,A3) 1
 pick(Z2,%3Dtea,A3) line(%3Dtea,A3) 1
 pick(Z2,%3Dtea,A3) load(Z2) 8
 pick(Z3,%3Dtea,A3) link(Z3,%3Dtea,A3) 1
 pick(Z3,%3Dtea,A3) line(%3Dtea,A3) 1
 pick(Z3,%3Dtea,A3) load(Z3) 8
 visit(Z1,A4) link(Z1,007,A4) -1
 visit(Z1,A4) load(Z1) 5
 visit(Z3,A4) link(Z3,007,A4) -1
 visit(Z3,A4) load(Z3) 5
 pick(Z1,007,A4) link(Z1,007,A4) 1
 pick(Z1,007,A4) line(007,A4) 1
 pick(Z1,007,A4) load(Z1) 2
 pick(Z3,007,A4) link(Z3,007,A4) 1
 pick(Z3,007,A4) line(007,A4) 1
 pick(Z3,007,A4) load(Z3) 2
 M objective 0.25
 M load(Z1) -1
 M load(Z2) -1
 M load(Z3) -1
 MARKER 'MARKER' 'INTEND'
RHS
 RHS line(007,A1) 1
 RHS line(%3Dtea,A1) 1
 RHS line(007,A2) 1
 RHS line(cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2) 1
 RHS line(jam,A3) 1
 RHS line(%3Dtea,A3) 1
 RHS line(007,A4) 1
BOUNDS
 BV BND visit(Z1,A1)
 BV BND visit(Z2,A1)
 BV BND visit(Z3,A1)
 BV BND pick(Z1,007,A1)
 BV BND pick(Z3,007,A1)
 BV BND pick(Z2,%3Dtea,A1)
 BV BND pick(Z3,%3Dtea,A1)
 BV BND visit(Z1,A2)
 BV BND visit(Z2,A2)
 BV BND visit(Z3,A2)
 BV BND pick(Z1,007,A2)
 BV BND pick(Z3,007,A2)
 BV BND pick(Z2,cr%C3%A8me,%20br%C3%BBl%C3%A9e,A2)
 BV BND visit(Z1,A3)
 BV BND visit(Z2,A3)
 BV BND visit(Z3,A3)
 BV BND pick(Z1,jam,A3)
 BV BND pick(Z2,%3Dtea,A3)
 BV BND pick(Z3,%3Dtea,A3)
 BV BND visit(Z1,A4)
 BV BND visit(Z3,A4)
 BV BND pick(Z1,007,A4)
 BV BND pick(Z3,007,A4)
 LO BND M 0
 UP BND M 38
ENDATA
