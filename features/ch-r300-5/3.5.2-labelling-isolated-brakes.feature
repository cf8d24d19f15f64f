@ch-r300-5 @article-3.5.2
Feature: 3.5.2 Labelling isolated brakes
  Each vehicle whose automatic brake has been isolated bears a label that says so. A vehicle that
  was built with only a through pipe has no brake to isolate.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: An isolated brake is labelled
    Given vehicle 3 has brake "<brake>"
    And the train has these events:
      | time  | event     | location | isolated_labelled |
      | 06:15 | departure | Olten    | <labelled>        |
    Then it <verdict> article 3.5.2

    Examples:
      | brake    | labelled | verdict    |
      | isolated | yes      | passes     |
      | isolated | no       | fails      |
      | P        | no       | is outside |
      | pipe     | no       | is outside |

  Scenario Outline: Neither the label nor the state of a brake is assumed
    Given vehicle 3 has brake "<brake>"
    And the train has these events:
      | time  | event     | location | isolated_labelled |
      | 06:15 | departure | Olten    | <labelled>        |
    Then it is undecided on article 3.5.2
    And it lacks the column <column>

    Examples:
      | brake    | labelled | column            |
      | isolated |          | isolated_labelled |
      |          | no       | brake             |

  Scenario: Without a log, a train with an isolated brake is undecided
    Given vehicle 3 has brake "isolated"
    Then it is undecided on article 3.5.2
    And it lacks the column events
