@ch-r300-5 @article-1.1
Feature: 1.1 Signals on the train
  A train leaves with the prescribed signals at its head and its tail, and is able to show the
  alarm signal. At night, where the block is released by hand or there is no block, the tail
  signal is a red light: steady, flashing or double.

  What the signals look like belongs to the rules on signals, and is left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: The head shows its signal
    Given the train has these events:
      | time  | event     | location | head_signal | tail_signal |
      | 06:15 | departure | Olten    | <head>      | plate       |
    Then it <verdict> article 1.1, rule head-signal

    Examples:
      | head | verdict         |
      | yes  | passes          |
      | no   | fails           |
      |      | is undecided on |

  Scenario Outline: The tail shows a plate or a light, and a light at night without an automatic block
    Given the train has these events:
      | time  | event     | location | head_signal | tail_signal | conditions   |
      | 06:15 | departure | Olten    | yes         | <tail>      | <conditions> |
    Then it <verdict> article 1.1, rule tail-signal

    Examples:
      | tail  | conditions        | verdict         |
      | plate | none              | passes          |
      | light | none              | passes          |
      | none  | none              | fails           |
      | plate |                   | passes          |
      | plate | dark              | passes          |
      | plate | manual_block      | passes          |
      | plate | dark manual_block | fails           |
      | light | dark manual_block | passes          |
      |       | none              | is undecided on |

  Scenario: An ordinary departure is lawful
    Given the train has these events:
      | time  | event     | location | head_signal | tail_signal | technical_age_h | operational_age_h | driver_told |
      | 06:15 | departure | Olten    | yes         | plate       | 2               | 1                 | yes         |
    Then it passes article 1.1
    And it breaks no must rule

  Scenario: The log has no departure
    Given the train has no events
    Then it is outside article 1.1

  Scenario: Without a log nothing is decided
    Then it is undecided on article 1.1
    And it lacks the column events
