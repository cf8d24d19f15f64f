@fr-7a1 @article-1704
Feature: 1704 Trains that take load D
  Five categories may convey a vehicle in load D: ME120, ME100, MA100, MA90 and MA80.
  Faster freight trains and passenger trains may not. Without a load table that has a D
  column, a wagon is taken to be in load D above 20 t an axle. A working machine is never in
  load D.
  An évolution has none of these categories, and is left out.

  Scenario Outline: The category decides
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | axles |
      | 1     | locomotive | 90     | 4     |
      | 5     | wagon      | 60     | 4     |
      | 1     | wagon      | 90     | 4     |
    Then it <verdict> article 1704

    Examples:
      | category | verdict |
      | ME120    | passes  |
      | ME100    | passes  |
      | MA100    | passes  |
      | MA90     | passes  |
      | MA80     | passes  |
      | ME140    | fails   |
      | MV160    | fails   |
      | MVGV     | fails   |
      | V120     | fails   |
      | V160     | fails   |

  Scenario Outline: A train with no load D is not concerned
    Given an ME140 train on the FR network, made of:
      | count | kind       | mass_t | axles   |
      | 1     | locomotive | 90     | 4       |
      | 5     | wagon      | <mass> | <axles> |
    Then it <verdict> article 1704

    Examples:
      | axles | mass   | verdict    |
      | 4     | 80     | is outside |
      | 4     | 80.001 | fails      |
      | 2     | 40     | is outside |
      | 2     | 40.001 | fails      |

  Scenario: The finding names the wagons in load D
    Given an ME140 train on the FR network, made of:
      | count | kind       | mass_t | axles |
      | 1     | locomotive | 90     | 4     |
      | 3     | wagon      | 60     | 4     |
      | 2     | wagon      | 90     | 4     |
    Then it fails article 1704
    And it points at vehicles 5, 6

  Scenario: An évolution is not held to the list
    Given an EVO train on the FR network, made of:
      | count | kind       | mass_t | axles |
      | 1     | locomotive | 90     | 4     |
      | 5     | wagon      | 90     | 4     |
    And the train has rake_category "MA100"
    Then it is outside article 1704

  Scenario: A freight train of unknown category
    Given a train on the FR network, made of:
      | count | kind       | mass_t | axles |
      | 1     | locomotive | 90     | 4     |
      | 5     | wagon      | 90     | 4     |
    Then it is undecided on article 1704
    And it lacks the column category

  Scenario: Wagons whose axles were not counted
    Given an ME140 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 5     | wagon      | 90     |
    Then it is undecided on article 1704
    And it lacks the column axles

  Scenario Outline: An ordinary train in load D
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | axles | length_m | max_speed_kmh | brake   | braked_mass_t |
      | 1     | locomotive | 90     | 4     | 20       | 140           | <brake> | 80            |
      | 8     | wagon      | 90     | 4     | 15       | 120           | <brake> | 72            |
    And the train has remarks "Wagon(s) en charge D"
    Then it passes article 1704
    And it breaks no must rule

    Examples:
      | category | brake |
      | ME120    | P     |
      | ME100    | P     |
      | MA100    | G     |
      | MA90     | G     |
      | MA80     | G     |
