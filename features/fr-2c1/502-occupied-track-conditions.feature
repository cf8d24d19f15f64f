@fr-2c1 @article-502
Feature: 502 Conditions for an occupied track
  A train is let onto an occupied track only for a need of the service, such as coupling, and
  where it has a normal stop. Optional and ordered stops count as normal (202).
  On a main track, unlit at night or in poor visibility, the standing vehicles show a red light or
  their night tail signal. Failing that, shunting orders guide the arriving driver.
  Where the entry signal can admit a train unannounced, nothing moves along that track towards the
  signal until the signaller has been told. A two-way track with its exit signal clear is exempt.
  Exceptionally, a train with no normal stop may be received without a suitable signal. It is then
  held at the entry, its driver is told, and shunting orders guide it in.

  Background:
    Given an E16C train on the FR network, made of:
      | count | kind          |
      | 2     | multiple_unit |

  Scenario: A unit is signalled in to couple with another
    Given the train has these events:
      | time  | location | event     | occupied  | track | stop    | conditions          |
      | 17:50 | Dijon    | reception | by_design | main  | regular | necessary signalled |
    Then it passes article 502
    And it breaks no must rule

  Scenario Outline: The service must need it
    Given the train has these events:
      | event     | occupied  | stop    | track   | conditions   |
      | reception | by_design | regular | <track> | <conditions> |
    Then it <verdict> article 502, rule justified

    Examples:
      | track   | conditions | verdict |
      | main    | necessary  | passes  |
      | main    | none       | fails   |
      | service | none       | fails   |

  Scenario Outline: The train has a normal stop there
    Given the train has these events:
      | event     | occupied  | track | conditions | driver_told | stop   |
      | reception | by_design | main  | necessary  | yes         | <stop> |
    Then it <verdict> article 502, rule normal-stop

    Examples:
      | stop       | verdict |
      | regular    | passes  |
      | traffic    | passes  |
      | request    | passes  |
      | service    | passes  |
      | ordered    | passes  |
      | none       | fails   |
      | signal     | fails   |
      | accidental | fails   |

  Scenario Outline: Without one it is signalled in, or else held, told and guided
    Given the train has these events:
      | event     | occupied  | track | stop | conditions   | driver_told   |
      | reception | by_design | main  | none | <conditions> | <driver_told> |
    Then it <verdict> article 502, rule normal-stop

    Examples:
      | conditions                     | driver_told | verdict         |
      | necessary signalled            | no          | is excused from |
      | necessary held shunting_orders | yes         | is excused from |
      | necessary held shunting_orders | no          | fails           |
      | necessary held                 | yes         | fails           |
      | necessary shunting_orders      | yes         | fails           |

  Scenario: The exception is in the article itself
    Given the train has these events:
      | event     | occupied  | track | stop | conditions                     | driver_told |
      | reception | by_design | main  | none | necessary held shunting_orders | yes         |
    Then it is excused from article 502, rule normal-stop
    And the exception is article 502

  Scenario Outline: In the dark the standing vehicles are lit, or the driver is guided
    Given the train has these events:
      | event     | occupied  | stop    | track   | conditions   | marked   |
      | reception | by_design | regular | <track> | <conditions> | <marked> |
    Then it <verdict> article 502, rule vehicles-marked

    Examples:
      | track      | conditions           | marked | verdict    |
      | main       | dark                 | yes    | passes     |
      | main       | dark                 | no     | fails      |
      | high_speed | dark                 | no     | fails      |
      | main       | dark shunting_orders | no     | passes     |
      | main       | none                 | no     | is outside |
      | service    | dark                 | no     | is outside |

  Scenario Outline: The signaller knows of a movement towards the entry signal
    Given the train has these events:
      | event    | track | conditions   | manager_told   |
      | shunting | main  | <conditions> | <manager_told> |
    Then it <verdict> article 502, rule signaller-told

    Examples:
      | conditions            | manager_told | verdict    |
      | towards_signal        | yes          | passes     |
      | towards_signal        | no           | fails      |
      | towards_signal exempt | no           | is outside |
      | none                  | no           | is outside |

  Scenario Outline: A clear track is not concerned
    Given the train has these events:
      | event     | track | occupied | stop | conditions |
      | reception | main  | no       | none | dark       |
    Then it is outside article 502, rule <rule>

    Examples:
      | rule            |
      | justified       |
      | normal-stop     |
      | vehicles-marked |

  Scenario Outline: The log leaves a fact out
    Given the train has these events:
      | event     | occupied  | track | stop   | conditions   |
      | reception | by_design | main  | <stop> | <conditions> |
    Then it is undecided on article 502
    And it lacks the column <column>

    Examples:
      | stop    | conditions     | column     |
      | regular |                | conditions |
      |         | necessary      | stop       |
      | regular | necessary dark | marked     |

  Scenario: The log does not say whether the signaller knew
    Given the train has these events:
      | event    | track | conditions     |
      | shunting | main  | towards_signal |
    Then it is undecided on article 502
    And it lacks the column manager_told

  Scenario: The log does not say whether the driver of a held train was told
    Given the train has these events:
      | event     | track | occupied  | stop | conditions                     |
      | reception | main  | by_design | none | necessary held shunting_orders |
    Then it is undecided on article 502
    And it lacks the column driver_told

  Scenario: Without a log the article is undecided
    Then it is undecided on article 502
    And it lacks the column events
