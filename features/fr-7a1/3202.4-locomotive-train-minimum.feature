@fr-7a1 @article-3202.4
Feature: 3202.4 Minimum of a locomotive train
  A locomotive train (TM) is three machines or more, working or hauled; one or two make a
  light engine. It is a group of machines, so it takes no wagon and no coach. Article 3203.6
  lets railcars and multiple units follow at the tail.

  Scenario Outline: Three machines are enough, and two are not
    Given a <category> train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | <hauled>  | <kind>     | hauled   |
    Then it <verdict> article 3202.4, rule minimum-machines

    Examples:
      | category | working | hauled | kind       | verdict    |
      | TM       | 1       | 2      | locomotive | passes     |
      | TM       | 2       | 1      | locomotive | passes     |
      | TM       | 1       | 2      | shunter    | passes     |
      | TM       | 1       | 1      | locomotive | fails      |
      | TM       | 2       | 0      | locomotive | fails      |
      | TM       | 2       | 1      | wagon      | fails      |
      | HLP      | 1       | 1      | locomotive | is outside |

  Scenario Outline: Only powered vehicles belong in it
    Given a <category> train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 2     | locomotive | hauled   |
      | 1     | <kind>     | hauled   |
    Then it <verdict> article 3202.4, rule machines-only

    Examples:
      | category | kind          | verdict    |
      | TM       | locomotive    | passes     |
      | TM       | multiple_unit | passes     |
      | TM       | wagon         | fails      |
      | TM       | coach         | fails      |
      | ME100    | wagon         | is outside |

  Scenario: An ordinary locomotive train is lawful
    Given a TM train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 90     | 20       | 140           | P     | 80            |
      | 4     | locomotive | hauled   | 90     | 20       | 140           | P     | 80            |
    And the train has remarks ""
    Then it passes article 3202.4
    And it breaks no must rule
