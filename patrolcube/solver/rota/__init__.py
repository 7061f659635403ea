"""From tours to officers: rotating rotas, named patterns and the payroll."""
