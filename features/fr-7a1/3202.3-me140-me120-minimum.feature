@fr-7a1 @article-3202.3
Feature: 3202.3 Minimum of an ME140 or ME120
  An ME140 or an ME120 needs two hauled vehicles. Coaches count like wagons; a hauled powered
  unit does not count. The text sets no minimum for an ME100.

  Scenario Outline: Two unpowered vehicles are enough, and one is not
    Given an <category> train on the FR network, made of:
      | count    | kind       | role     |
      | 1        | locomotive | traction |
      | <others> | <kind>     | hauled   |
      | 1        | wagon      | hauled   |
    Then it <verdict> article 3202.3

    Examples:
      | category | others | kind          | verdict    |
      | ME140    | 1      | wagon         | passes     |
      | ME140    | 0      | wagon         | fails      |
      | ME140    | 1      | locomotive    | fails      |
      | ME120    | 1      | wagon         | passes     |
      | ME120    | 0      | wagon         | fails      |
      | ME120    | 1      | coach         | passes     |
      | ME120    | 1      | locomotive    | fails      |
      | ME120    | 1      | shunter       | fails      |
      | ME120    | 1      | multiple_unit | fails      |
      | ME100    | 0      | wagon         | is outside |
