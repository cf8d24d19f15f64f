@fr-2c1 @article-101.1
Feature: 101.1 Train numbers
  Every movement must be identifiable. The infrastructure manager gives each train a number, in
  the traffic programme or, for a train run at short notice, by a process of its own.
  A train_id that has a figure in it is taken for that number, unless the column numbered says
  otherwise. No log is needed.
  Left out: how the programme is drawn up.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |

  Scenario: A train with a number needs no log
    Given the train has train_id "55012"
    Then it passes article 101.1
    And it breaks no must rule

  Scenario Outline: The record says whether the number was given by the infrastructure manager
    Given the train has train_id "<id>"
    And the train has numbered "<numbered>"
    Then it <verdict> article 101.1

    Examples:
      | id      | numbered | verdict |
      | 55012   | yes      | passes  |
      | 55012   | no       | fails   |
      | BALLAST | yes      | passes  |
      | BALLAST | no       | fails   |

  Scenario: A name alone does not show that the train had a number
    Given the train has train_id "BALLAST"
    Then it is undecided on article 101.1
    And it lacks the column numbered
