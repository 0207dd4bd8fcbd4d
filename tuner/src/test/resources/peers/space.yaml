conditions:
- child: b
  parent: weight
  type: NEQ
  value: null
- child: batch
  parent: shrink
  type: EQ
  value: true
- child: degree
  conditions:
  - child: degree
    parent: kernel
    type: EQ
    value: poly
  - child: degree
    parent: size
    type: GT
    value: small
  type: AND
- child: gamma
  conditions:
  - child: gamma
    parent: kernel
    type: IN
    values:
    - rbf
    - poly
  - child: gamma
    parent: svm:C
    type: LT
    value: 0.5
  type: OR
forbiddens:
- clauses:
  - name: kernel
    type: EQUALS
    value: linear
  - name: size
    type: IN
    values: !!python/tuple
    - large
  type: AND
- left: e
  right: f
  type: RELATION_GT
- name: svm:C
  type: CLAUSE_GT
  value: 900
format_version: 0.4
hyperparameters:
- default_value: 0.5
  log: false
  lower: 0.0
  meta: null
  name: e
  type: uniform_float
  upper: 1.0
- default_value: 1.0
  log: false
  lower: 0.0
  meta: null
  name: f
  type: uniform_float
  upper: 2.0
- choices:
  - linear
  - rbf
  - poly
  default_value: rbf
  meta: null
  name: kernel
  type: categorical
  weights:
  - 1
  - 2
  - 1
- choices:
  - true
  - false
  default_value: true
  meta: null
  name: shrink
  type: categorical
  weights: null
- default_value: small
  meta: null
  name: size
  sequence:
  - small
  - medium
  - large
  type: ordinal
- default_value: 1.0
  log: true
  lower: 0.001
  meta: null
  name: svm:C
  type: uniform_float
  upper: 1000.0
- meta: null
  name: tol
  type: constant
  value: 0.001
- choices:
  - null
  - balanced
  default_value: null
  meta: null
  name: weight
  type: categorical
  weights: null
- alpha: 2.0
  beta: 3.0
  default_value: 4
  log: false
  lower: 1
  meta: null
  name: b
  type: beta_int
  upper: 10
- default_value: 16
  meta: null
  name: batch
  sequence:
  - 16
  - 32
  - 64
  type: ordinal
- default_value: 3
  log: false
  lower: 2
  meta: null
  name: degree
  type: uniform_int
  upper: 5
- default_value: 1.0
  log: true
  lower: 1.0e-05
  meta: null
  mu: 1.0
  name: gamma
  sigma: 2.0
  type: normal_float
  upper: 8.0
name: demo
python_module_version: 1.2.0
