@fr-7a1 @article-1611
Feature: 1611 Length of a train
  Everything that is coupled together counts, over buffers, so only an uncoupled banker is
  left aside. Only the total is rounded, and always up: a metre begun is a whole metre.
  A machine that bears no length counts 20 m if it is a locomotive and 10 m if it is a
  shunter. An empty cell does not show that it bears none.
  The article defines a figure, so it has no verdict of its own.
  Left out: 1611.1, which is about how to drive trains longer than 750 m.

  Scenario Outline: Only the sum is rounded up, and it is what the limits meet
    Given an ME100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 19.5     |
      | 50    | wagon      | 14.2     |
      | 1     | wagon      | <last>   |
    Then its length is <length> m
    And it <verdict> article 3203.4, rule maximum-length

    Examples:
      | last   | length | verdict |
      | 19.5   | 749    | passes  |
      | 19.501 | 750    | passes  |
      | 20.5   | 750    | passes  |
      | 20.501 | 751    | fails   |

  Scenario Outline: Every machine counts, except a banker that is not coupled
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     | length_m |
      | <leading> | locomotive | traction | 18       |
      | 20        | wagon      | hauled   | 15       |
      | <rear>    | locomotive | <role>   | 17       |
    Then its length is <length> m

    Examples:
      | leading | rear | role              | length |
      | 1       | 0    | hauled            | 318    |
      | 2       | 0    | hauled            | 336    |
      | 1       | 1    | hauled            | 335    |
      | 1       | 1    | banking           | 335    |
      | 1       | 1    | banking_uncoupled | 318    |

  Scenario Outline: A machine that bears no length counts a flat one
    Given an MA80 train on the FR network, made of:
      | count | kind   | length_m | length_uninscribed |
      | 1     | <kind> |          | <unmarked>         |
      | 4     | wagon  | 15       |                    |
    Then its length is <length>

    Examples:
      | kind       | unmarked | length  |
      | locomotive | yes      | 80 m    |
      | shunter    | yes      | 70 m    |
      | locomotive | no       | unknown |
      | shunter    |          | unknown |

  Scenario: A Y9000 is a shunter for its flat length
    Given an MA80 train on the FR network, made of:
      | count | kind    | series | length_m | length_uninscribed |
      | 1     | shunter | Y9000  |          | yes                |
      | 4     | wagon   |        | 15       |                    |
    Then its length is 70 m

  Scenario: A wagon has no flat length
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m | length_uninscribed |
      | 1     | locomotive | 20       |                    |
      | 19    | wagon      | 15       |                    |
      | 1     | wagon      |          | yes                |
    Then its length is unknown
