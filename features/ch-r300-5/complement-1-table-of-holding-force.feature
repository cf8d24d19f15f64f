@ch-r300-5 @article-complement-1
Feature: complement-1 Table of the minimum holding force
  The table gives the least holding force in kN, for trains of up to 1600 t, machines included, and
  gradients of up to 75 ‰. A weight or a gradient between two entries takes the higher one. Beyond
  1600 t, the row for 1600 t is added to the row for the remainder.
  The table has no verdict of its own: 2.2 applies it.

  Scenario Outline: Every cell, at the lowest and the highest weight and gradient that it covers
    Given an A75 train on the CH network, made of:
      | kind       | mass_t |
      | locomotive | 20     |
    And the train has line_rise_permille "0"
    When the train has line_fall_permille "<from>"
    And vehicle 1 has mass_t "20"
    Then line "Minimum holding force" of its sheet is <50 t>
    When vehicle 1 has mass_t "51"
    Then line "Minimum holding force" of its sheet is <100 t>
    When vehicle 1 has mass_t "101"
    Then line "Minimum holding force" of its sheet is <200 t>
    When vehicle 1 has mass_t "201"
    Then line "Minimum holding force" of its sheet is <300 t>
    When vehicle 1 has mass_t "301"
    Then line "Minimum holding force" of its sheet is <400 t>
    When vehicle 1 has mass_t "401"
    Then line "Minimum holding force" of its sheet is <500 t>
    When vehicle 1 has mass_t "501"
    Then line "Minimum holding force" of its sheet is <600 t>
    When vehicle 1 has mass_t "601"
    Then line "Minimum holding force" of its sheet is <800 t>
    When vehicle 1 has mass_t "801"
    Then line "Minimum holding force" of its sheet is <1000 t>
    When vehicle 1 has mass_t "1001"
    Then line "Minimum holding force" of its sheet is <1200 t>
    When vehicle 1 has mass_t "1201"
    Then line "Minimum holding force" of its sheet is <1300 t>
    When vehicle 1 has mass_t "1301"
    Then line "Minimum holding force" of its sheet is <1600 t>
    When the train has line_fall_permille "<to>"
    And vehicle 1 has mass_t "50"
    Then line "Minimum holding force" of its sheet is <50 t>
    When vehicle 1 has mass_t "100"
    Then line "Minimum holding force" of its sheet is <100 t>
    When vehicle 1 has mass_t "200"
    Then line "Minimum holding force" of its sheet is <200 t>
    When vehicle 1 has mass_t "300"
    Then line "Minimum holding force" of its sheet is <300 t>
    When vehicle 1 has mass_t "400"
    Then line "Minimum holding force" of its sheet is <400 t>
    When vehicle 1 has mass_t "500"
    Then line "Minimum holding force" of its sheet is <500 t>
    When vehicle 1 has mass_t "600"
    Then line "Minimum holding force" of its sheet is <600 t>
    When vehicle 1 has mass_t "800"
    Then line "Minimum holding force" of its sheet is <800 t>
    When vehicle 1 has mass_t "1000"
    Then line "Minimum holding force" of its sheet is <1000 t>
    When vehicle 1 has mass_t "1200"
    Then line "Minimum holding force" of its sheet is <1200 t>
    When vehicle 1 has mass_t "1300"
    Then line "Minimum holding force" of its sheet is <1300 t>
    When vehicle 1 has mass_t "1600"
    Then line "Minimum holding force" of its sheet is <1600 t>

    Examples: Gradients in ‰ down the side, and the weight of the train across the top
      | from | to | 50 t | 100 t | 200 t | 300 t | 400 t | 500 t | 600 t | 800 t | 1000 t | 1200 t | 1300 t | 1600 t |
      | 0    | 5  | 4    | 8     | 15    | 23    | 30    | 38    | 45    | 60    | 75     | 89     | 97     | 119    |
      | 5.1  | 6  | 5    | 9     | 17    | 26    | 34    | 42    | 51    | 68    | 84     | 101    | 110    | 135    |
      | 6.1  | 8  | 6    | 11    | 22    | 33    | 44    | 55    | 66    | 88    | 110    | 132    | 143    | 176    |
      | 8.1  | 10 | 7    | 14    | 28    | 42    | 55    | 69    | 83    | 110   | 138    | 165    | 179    | 220    |
      | 10.1 | 12 | 9    | 17    | 33    | 50    | 66    | 83    | 99    | 132   | 165    | 198    | 215    | 264    |
      | 12.1 | 13 | 9    | 18    | 36    | 54    | 72    | 90    | 108   | 143   | 179    | 215    | 233    | 286    |
      | 13.1 | 14 | 10   | 20    | 39    | 58    | 77    | 97    | 116   | 154   | 193    | 231    | 250    | 308    |
      | 14.1 | 15 | 11   | 21    | 42    | 62    | 83    | 104   | 124   | 165   | 207    | 248    | 268    | 330    |
      | 15.1 | 16 | 11   | 22    | 44    | 66    | 88    | 110   | 132   | 176   | 220    | 264    | 286    | 352    |
      | 16.1 | 17 | 12   | 24    | 47    | 71    | 94    | 117   | 141   | 187   | 234    | 281    | 304    | 374    |
      | 17.1 | 18 | 13   | 25    | 50    | 75    | 99    | 124   | 149   | 198   | 248    | 297    | 322    | 396    |
      | 18.1 | 19 | 14   | 27    | 53    | 79    | 105   | 131   | 157   | 209   | 261    | 314    | 340    | 418    |
      | 19.1 | 20 | 14   | 28    | 55    | 83    | 110   | 138   | 165   | 220   | 275    | 330    | 358    | 440    |
      | 20.1 | 21 | 15   | 29    | 58    | 87    | 116   | 145   | 174   | 231   | 289    | 347    | 375    | 462    |
      | 21.1 | 22 | 16   | 31    | 61    | 91    | 121   | 152   | 182   | 242   | 303    | 363    | 393    | 484    |
      | 22.1 | 23 | 16   | 32    | 64    | 95    | 127   | 158   | 190   | 253   | 316    | 380    | 411    | 506    |
      | 23.1 | 24 | 17   | 33    | 66    | 99    | 132   | 165   | 198   | 264   | 330    | 396    | 429    | 528    |
      | 24.1 | 25 | 18   | 35    | 69    | 104   | 138   | 172   | 207   | 275   | 344    | 413    | 447    | 550    |
      | 25.1 | 26 | 18   | 36    | 72    | 108   | 143   | 179   | 215   | 286   | 358    | 429    | 465    | 572    |
      | 26.1 | 27 | 19   | 38    | 75    | 112   | 149   | 186   | 223   | 297   | 371    | 445    | 483    | 594    |
      | 27.1 | 28 | 20   | 39    | 77    | 116   | 154   | 193   | 231   | 308   | 385    | 462    | 500    | 616    |
      | 28.1 | 29 | 20   | 40    | 80    | 120   | 160   | 200   | 239   | 319   | 399    | 478    | 518    | 638    |
      | 29.1 | 30 | 21   | 42    | 83    | 124   | 165   | 207   | 248   | 330   | 413    | 495    | 536    | 660    |
      | 30.1 | 31 | 22   | 43    | 86    | 128   | 171   | 213   | 256   | 341   | 426    | 511    | 554    | 682    |
      | 31.1 | 32 | 22   | 44    | 88    | 132   | 176   | 220   | 264   | 352   | 440    | 528    | 572    | 704    |
      | 32.1 | 33 | 23   | 46    | 91    | 136   | 182   | 227   | 272   | 363   | 454    | 544    | 590    | 726    |
      | 33.1 | 34 | 24   | 47    | 94    | 141   | 187   | 234   | 281   | 374   | 467    | 561    | 608    | 748    |
      | 34.1 | 35 | 25   | 49    | 97    | 145   | 193   | 241   | 289   | 385   | 481    | 577    | 625    | 770    |
      | 35.1 | 36 | 25   | 50    | 99    | 149   | 198   | 248   | 297   | 396   | 495    | 594    | 643    | 792    |
      | 36.1 | 37 | 26   | 51    | 102   | 153   | 204   | 255   | 305   | 407   | 509    | 610    | 661    | 814    |
      | 37.1 | 38 | 27   | 53    | 105   | 157   | 209   | 261   | 314   | 418   | 522    | 627    | 679    | 836    |
      | 38.1 | 40 | 28   | 55    | 110   | 165   | 220   | 275   | 330   | 440   | 550    | 660    | 715    | 879    |
      | 40.1 | 42 | 29   | 58    | 116   | 174   | 231   | 289   | 347   | 462   | 577    | 693    | 750    | 923    |
      | 42.1 | 44 | 31   | 61    | 121   | 182   | 242   | 303   | 363   | 484   | 605    | 726    | 786    | 967    |
      | 44.1 | 46 | 32   | 64    | 127   | 190   | 253   | 316   | 380   | 506   | 632    | 759    | 822    | 1011   |
      | 46.1 | 48 | 33   | 66    | 132   | 198   | 264   | 330   | 396   | 528   | 660    | 792    | 858    | 1055   |
      | 48.1 | 50 | 35   | 69    | 138   | 207   | 275   | 344   | 413   | 550   | 687    | 825    | 893    | 1099   |
      | 50.1 | 55 | 38   | 76    | 151   | 227   | 302   | 378   | 453   | 604   | 755    | 906    | 982    | 1209   |
      | 55.1 | 60 | 41   | 82    | 165   | 247   | 330   | 412   | 494   | 659   | 824    | 989    | 1071   | 1318   |
      | 60.1 | 65 | 45   | 89    | 179   | 268   | 357   | 446   | 536   | 714   | 893    | 1071   | 1161   | 1428   |
      | 65.1 | 70 | 48   | 96    | 192   | 288   | 385   | 481   | 577   | 769   | 961    | 1154   | 1250   | 1538   |
      | 70.1 | 75 | 52   | 103   | 206   | 309   | 412   | 515   | 618   | 824   | 1030   | 1236   | 1339   | 1648   |

  Scenario Outline: No row goes beyond 75 ‰
    Given an A75 train on the CH network, made of:
      | kind       | mass_t | holding_kn |
      | locomotive | <mass> | <mass>     |
    And the train has line_fall_permille "75.1"
    And the train has line_rise_permille "0"
    Then it is undecided on article 2.2
    And it lacks the column line_min_holding_kn

    Examples:
      | mass |
      | 50   |
      | 100  |
      | 200  |
      | 300  |
      | 400  |
      | 500  |
      | 600  |
      | 800  |
      | 1000 |
      | 1200 |
      | 1300 |
      | 1600 |

  Scenario Outline: A train of more than 1600 t adds a second row, here for 10 ‰
    Given an A75 train on the CH network, made of:
      | count    | kind       | mass_t |
      | 1        | locomotive | 80     |
      | <wagons> | wagon      | 80     |
      | 1        | wagon      | <last> |
    And the train has line_fall_permille "10"
    And the train has line_rise_permille "0"
    Then its total mass is <total> t
    And line "Minimum holding force" of its sheet is <minimum>

    Examples:
      | wagons | last | total | rows          | minimum |
      | 18     | 80   | 1600  | 220           | 220     |
      | 18     | 81   | 1601  | 220 + 7       | 227     |
      | 23     | 80   | 2000  | 220 + 55      | 275     |
      | 23     | 81   | 2001  | 220 + 69      | 289     |
      | 38     | 80   | 3200  | 220 + 220     | 440     |
      | 38     | 81   | 3201  | 220 + 220 + 7 | 447     |
