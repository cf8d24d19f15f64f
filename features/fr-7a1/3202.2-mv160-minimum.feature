@fr-7a1 @article-3202.2
Feature: 3202.2 Minimum of an MV160
  An MV160 needs four hauled vehicles. Coaches count like wagons; a hauled powered unit does not count.

  Scenario Outline: Four unpowered vehicles are enough, and three are not
    Given an <category> train on the FR network, made of:
      | count    | kind       | role     |
      | 1        | locomotive | traction |
      | 1        | <first>    | hauled   |
      | <wagons> | wagon      | hauled   |
    Then it <verdict> article 3202.2

    Examples:
      | category | first         | wagons | verdict    |
      | MV160    | wagon         | 3      | passes     |
      | MV160    | wagon         | 2      | fails      |
      | MV160    | coach         | 3      | passes     |
      | MV160    | locomotive    | 3      | fails      |
      | MV160    | multiple_unit | 3      | fails      |
      | ME140    | wagon         | 2      | is outside |
