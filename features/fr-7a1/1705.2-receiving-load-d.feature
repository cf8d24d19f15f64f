@fr-7a1 @article-1705.2
Feature: 1705.2 Receiving load D on a service track
  An ME120, ME100, MA100, MA90 or MA80 may have wagons in load D, so a service track that
  receives one has to be fit for that load. Another track will do only if the receiving staff
  have established beforehand that the train has no such vehicle. A train that does have one
  fails on that track, whatever they established.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | axles | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 4     | 20       | G     | 60            |
      | 15    | wagon      | 60     | 4     | 15       | G     | 36            |

  Scenario Outline: The track is fit, or the train was checked
    Given vehicle 5 has mass_t "<mass>"
    And the train has these events:
      | time  | event     | location | track   | track_load_d | load_checked |
      | 11:20 | reception | Sibelin  | service | <fit>        | <checked>    |
    Then it <verdict> article 1705.2

    Examples: At 20 t an axle, no wagon is in load D
      | mass | fit | checked | verdict |
      | 80   | yes | no      | passes  |
      | 80   | yes |         | passes  |
      | 80   | no  | yes     | passes  |
      | 80   |     | yes     | passes  |
      | 80   | no  | no      | fails   |

    Examples: Above that, one is
      | mass   | fit | checked | verdict |
      | 80.001 | yes | no      | passes  |
      | 80.001 | no  | yes     | fails   |
      | 80.001 | no  |         | fails   |

  Scenario Outline: Five categories are concerned
    Given the train has category "<category>"
    And the train has these events:
      | time  | event     | location | track   | track_load_d | load_checked |
      | 11:20 | reception | Sibelin  | service | no           | no           |
    Then it <verdict> article 1705.2

    Examples:
      | category | verdict    |
      | MA80     | fails      |
      | MA90     | fails      |
      | MA100    | fails      |
      | ME100    | fails      |
      | ME120    | fails      |
      | ME140    | is outside |
      | MV160    | is outside |
      | V160     | is outside |

  Scenario: A main track is not concerned
    Given the train has these events:
      | time  | event     | location | track |
      | 11:20 | reception | Sibelin  | main  |
    Then it is outside article 1705.2

  Scenario Outline: What the log leaves out is not assumed
    Given the train has these events:
      | time  | event     | location | track   | track_load_d | load_checked |
      | 11:20 | reception | Sibelin  | <track> | <fit>        | <checked>    |
    Then it is undecided on article 1705.2
    And it lacks the column <column>

    Examples:
      | track   | fit | checked | column       |
      |         | no  | no      | track        |
      | service |     | no      | track_load_d |
      | service | no  |         | load_checked |

  Scenario: Without a log nothing is decided
    Then it is undecided on article 1705.2
    And it lacks the column events
