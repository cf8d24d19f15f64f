@fr-2c1 @article-101.2
Feature: 101.2 Changing a train's number
  Running late or by another route is normally no reason to renumber a train. Circumstances such
  as a very long delay may force a change, and traffic control then informs the railway
  undertaking.
  Left out: how exact or approximate timings reach the undertaking, and lines worked without a
  programme.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |

  Scenario: A very late train is renumbered and its operator is told
    Given the train has these events:
      | time  | location | event       | cause | conditions | operator_told |
      | 14:05 | Dijon    | renumbering | delay | necessary  | yes           |
    Then it passes article 101.2
    And it breaks no must rule

  Scenario Outline: A late or diverted train is renumbered only of necessity
    Given the train has these events:
      | event       | cause   | conditions   |
      | renumbering | <cause> | <conditions> |
    Then it <verdict> article 101.2, rule number-kept

    Examples:
      | cause     | conditions | verdict         |
      | delay     | none       | fails           |
      | diversion | none       | fails           |
      | diversion | necessary  | passes          |
      | delay     |            | is undecided on |
      | other     | none       | is outside      |

  Scenario: A needless change departs from a recommendation only
    Given the train has these events:
      | event       | cause | conditions | operator_told |
      | renumbering | delay | none       | yes           |
    Then it fails article 101.2
    And it breaks no must rule

  Scenario Outline: The operator is told, whatever the reason
    Given the train has these events:
      | event       | conditions | cause   | operator_told   |
      | renumbering | necessary  | <cause> | <operator_told> |
    Then it <verdict> article 101.2, rule operator-told

    Examples:
      | cause     | operator_told | verdict |
      | delay     | yes           | passes  |
      | delay     | no            | fails   |
      | diversion | no            | fails   |
      | other     | no            | fails   |
      |           | no            | fails   |

  Scenario Outline: The log leaves a fact out
    Given the train has these events:
      | event       | conditions | cause | operator_told   |
      | renumbering | necessary  | delay | <operator_told> |
    Then it is undecided on article 101.2
    And it lacks the column <column>

    Examples:
      | operator_told | column        |
      |               | operator_told |

  Scenario: A train that kept its number
    Given the train has no events
    Then it is outside article 101.2
    And it is outside article 101.2, rule operator-told

  Scenario: Without a log the article is undecided
    Then it is undecided on article 101.2
    And it lacks the column events
