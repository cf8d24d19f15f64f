@fr-7a1 @article-4100
Feature: 4100 Goods trains, general
  This is the first chapter of fascicule 4, which has no article number. Goods trains obey
  fascicule 1 as well as their own. Staff who travel in one ride at the front, with no
  other wagon or coach ahead of their vehicles or between them. Hauled machines may come
  first, since 4203 gives them that place.

  Scenario Outline: No wagon stands ahead of a staff vehicle
    Given an <category> train on the FR network, made of:
      | count     | kind       | occupants |
      | 1         | locomotive |           |
      | <ahead>   | wagon      | none      |
      | 1         | coach      | staff     |
      | <between> | wagon      | none      |
      | 1         | coach      | staff     |
      | <behind>  | wagon      | none      |
    Then it <verdict> article 4100, rule staff-at-head

    Examples:
      | category | ahead | between | behind | verdict    |
      | MA100    | 0     | 0       | 10     | passes     |
      | MA100    | 1     | 0       | 9      | fails      |
      | MA100    | 0     | 1       | 9      | fails      |
      | MA100    | 10    | 0       | 0      | fails      |
      | MA90     | 0     | 0       | 10     | passes     |
      | MA90     | 1     | 0       | 9      | fails      |
      | MA80     | 0     | 0       | 10     | passes     |
      | MA80     | 1     | 0       | 9      | fails      |
      | ME100    | 1     | 0       | 9      | is outside |

  Scenario: The finding names the vehicle that is out of place
    Given an MA100 train on the FR network, made of:
      | count | kind       | occupants |
      | 1     | locomotive |           |
      | 1     | coach      | staff     |
      | 10    | wagon      | none      |
      | 1     | wagon      | staff     |
    Then it fails article 4100
    And it points at vehicles 13

  Scenario: A hauled machine may stand ahead of the staff
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | occupants |
      | 1     | locomotive | traction |           |
      | 1     | locomotive | hauled   |           |
      | 1     | coach      | hauled   | staff     |
      | 10    | wagon      | hauled   | none      |
    Then it passes article 4100

  Scenario: The crew of a banking machine are not travelling staff
    Given an MA80 train on the FR network, made of:
      | count | kind       | role     | occupants |
      | 1     | locomotive | traction | staff     |
      | 1     | coach      | hauled   | staff     |
      | 10    | wagon      | hauled   | none      |
      | 1     | locomotive | banking  | staff     |
    Then it passes article 4100

  Scenario: A train that carries no staff is not concerned
    Given an MA100 train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 10    | wagon      |
      | 1     | coach      |
    Then it is outside article 4100

  Scenario Outline: An ordinary goods train is lawful
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 4     | 140           | G     | 70            |
      | 20    | wagon      | 70     | 15       | 4     | <speed>       | G     | <braked>      |
    And the train has remarks ""
    Then it breaks no must rule

    Examples:
      | category | speed | braked |
      | MA100    | 100   | 42     |
      | MA90     | 90    | 36     |
      | MA80     | 80    | 33     |
