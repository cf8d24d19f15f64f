@ch-r300-5 @article-1.4.5
Feature: 1.4.5 Vehicles with a restricted place
  Some vehicles cannot stand just anywhere: very heavy or very light wagons, those barred from the
  hump, and those that must run at the tail. Each carries a label that says so.
  Nothing but another tail vehicle follows a tail vehicle. Where the other kinds may stand is for
  the operator to say, and is left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 84     | 19       | 4     | R     | 100           |
      | 10    | wagon      | 50     | 15       | 4     | P     | 45            |

  Scenario Outline: The label is there
    Given vehicle 11 has tail_only "<tail only>"
    And vehicle 11 has placing_label "<label>"
    Then it <verdict> article 1.4.5, rule labelled

    Examples:
      | tail only | label      | verdict    |
      | no        | present    | passes     |
      | no        | missing    | fails      |
      | yes       |            | passes     |
      | yes       | missing    | fails      |
      | no        | not_needed | is outside |

  Scenario Outline: Tail vehicles come last of the eleven
    Given vehicles <from> to <to> have tail_only "yes"
    Then it <verdict> article 1.4.5, rule tail-only-place

    Examples:
      | from | to | verdict |
      | 11   | 11 | passes  |
      | 10   | 11 | passes  |
      | 10   | 10 | fails   |
      | 2    | 2  | fails   |

  Scenario: Ordinary wagons are not concerned
    Then it is outside article 1.4.5
