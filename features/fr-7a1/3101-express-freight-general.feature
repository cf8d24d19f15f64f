@fr-7a1 @article-3101
Feature: 3101 Express freight, general
  Fascicule 3 adds to fascicule 1, and does not replace it. It covers the categories MVGV,
  MV160, ME140, ME120 and ME100, and breakdown trains. Light engines (HLP) and locomotive
  trains (TM) are treated as express freight too.
  Staff may ride in the train only if their vehicles form one group at its head. Machines,
  working or hauled, may stand ahead of that group.

  Scenario Outline: Staff vehicles come before any wagon, and stay together
    Given an ME100 train on the FR network, made of:
      | count      | kind       | role     | occupants |
      | 1          | locomotive | traction |           |
      | <machines> | locomotive | hauled   |           |
      | <ahead>    | wagon      | hauled   |           |
      | 1          | coach      | hauled   | staff     |
      | <between>  | wagon      | hauled   |           |
      | 1          | coach      | hauled   | staff     |
      | 10         | wagon      | hauled   |           |
    Then it <verdict> article 3101

    Examples:
      | machines | ahead | between | verdict |
      | 0        | 0     | 0       | passes  |
      | 1        | 0     | 0       | passes  |
      | 0        | 1     | 0       | fails   |
      | 0        | 0     | 1       | fails   |

  Scenario Outline: The rule holds in every express freight category, and in no other
    Given an <category> train on the FR network, made of:
      | count | kind       | occupants |
      | 1     | locomotive |           |
      | 5     | wagon      |           |
      | 1     | coach      | staff     |
    Then it <verdict> article 3101

    Examples:
      | category | verdict    |
      | MVGV     | fails      |
      | MV160    | fails      |
      | ME140    | fails      |
      | ME120    | fails      |
      | ME100    | fails      |
      | MA100    | is outside |
      | V160     | is outside |

  Scenario: A light engine is treated as express freight
    Given an HLP train on the FR network, made of:
      | kind       | occupants |
      | locomotive |           |
      | wagon      |           |
      | coach      | staff     |
    Then it fails article 3101
    And it points at vehicles 3

  Scenario: A train that carries no staff is not concerned
    Given an ME100 train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 10    | wagon      |
      | 1     | coach      |
    Then it is outside article 3101

  Scenario: Fascicule 1 still applies to express freight
    Given an ME100 train on the FR network, made of:
      | count | kind       | brake    |
      | 1     | locomotive | P        |
      | 1     | wagon      | isolated |
      | 10    | wagon      | P        |
    And the train has remarks ""
    Then it fails article 1803

  Scenario Outline: An ordinary train of each category is lawful
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake   | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 4     | 160           | P       | 90            |
      | 10    | wagon      | 50     | 20       | 4     | <speed>       | <brake> | <braked>      |
    And the train has remarks ""
    Then it breaks no must rule

    Examples:
      | category | speed | brake | braked |
      | MV160    | 160   | R     | 70     |
      | ME140    | 140   | P     | 50     |
      | ME120    | 120   | P     | 40     |
      | ME100    | 100   | P     | 30     |
