package snoek.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompositionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,1,2,3+|1990,0,3.403,4.155|1991,7,8,9",
                "Yr;Age 1;age2;AGE_3+;Total|1991;7;8;9;24|1990;;3,403;4,155;7,6|1989;NA;NA;NA;NA",
                "\"\",\"year\",\"X1\",\"X2\",\"X3.\"|\"1\",1990,-99,3.403,4.155|\"2\",1991,7,8,9",
                "\"1\" \"2\" \"3\"|\"1990\" 0 3.403 4.155|\"1991\" 7 8 9",
                "\"\",\"1\",\"2\",\"3\"|\"1990\",0,3.403,4.155|\"1991\",7,8,9",
                "3plus,2,<=1,year|4.155,3.403,0,1990|9,8,7,1991",
                ",Age,,|Year,1,2,3+|1990,0,3.403,4.155|1991,7,8,9",
                "Year,Age,,|,1,2,3+|1990,0,3.403,4.155|1991,7,8,9",
                "year,age,number|1991,3+,9|1990,2,3.403|1990,3+,4.155|1991,1,7|1991,2,8|1991,total,24",
                "age,year,unit,season,area,iter,data|2,1990,unique,all,unique,1,3.403|3,1990,unique,all,unique,1,4.155|1,1991,unique,all,unique,1,7|2,1991,unique,all,unique,1,8|3,1991,unique,all,unique,1,9",
                "age,1990,1991|1,0,7|2,3.403,8|3+,4.155,9|Total,7.558,24",
                "1991,1990,age|7,0,1|8,3.403,2|9,4.155,3",
                "year,1990,1991|age1,0,7|age2,3.403,8|age3,4.155,9",
                "\"\",\"X1990\",\"X1991\"|\"1\",0,7|\"2\",3.403,8|\"3\",4.155,9",
                "\"1990\" \"1991\"|\"1\" 0 7|\"2\" 3.403 8|\"3\" 4.155 9",
                "Catch numbers, by age and year|1 2|1990 1991|1 3|1|0 3.403 4.155|7 8 9",
                "|1\t2\t|1990\t1991  # years|1\t3|1|0 3.403|4.155|7 8|9",
                "Hake|1,2,|1990,1991,|1,3,|1,,|0,3.403,4.155|7,8,9",
            })
    void everyLayoutGivesTheSameNumbers(String table) {
        Reading reading = Reading.of(table);
        assertThat(reading.composition()).isEqualTo("1 2 3; 1990: 0 3.403 4.155; 1991: 7 8 9");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void lengthsThatLookLikeYearsAreStillLengths() {
        assertThat(Reading.of("year,1800,1900,2000|1990,1,2,3").composition()).isEqualTo("1800 1900 2000; 1990: 1 2 3");
        assertThat(Reading.of("year;10,5 cm;L11.5|1990;1;2").composition()).isEqualTo("10.5 11.5; 1990: 1 2");
    }

    @Test
    void monthsTellTheRowsOfAYearApart() {
        String read = "1 2; 1994 2: 3 4; 1994 11: 5 6";
        assertThat(Reading.of("year,month,1,2|1994,11,5,6|1994,2,3,4").composition())
                .isEqualTo(read);
        assertThat(Reading.of("year,month,age,n|1994,11,1,5|1994,11,2,6|1994,2,1,3|1994,2,2,4")
                        .composition())
                .isEqualTo(read);
        assertThat(Reading.of("age,1994,1994|month,2,11|1,3,5|2,4,6").composition())
                .isEqualTo(read);
    }

    @Test
    void whatIsLeftOutIsNoted() {
        Reading reading = Reading.of("year,1,2,effort|1990,0,0,5|1991,1,2,5");
        assertThat(reading.composition()).isEqualTo("1 2; 1991: 1 2");
        assertThat(String.join("\n", reading.warnings()))
                .contains("1990 has only zeros", "'effort' is not an age or a length");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "year,O,1|1990,1,2 => cell B1: 'O' is not an age or a length: it has a letter O for a zero",
                "year,1,two,3|1990,1,2,3 => cell C1: 'two' is not an age",
                "year,1,2,plusgroup|1990,1,2,3 => cell D1: 'plusgroup' is not an age",
                "year,10-19,20-29|1990,1,2 => write its lower edge or its centre",
                "year,V1,V2|1990,1,2 => cell B1: 'V1' is not an age",
                "year,1,2,age2|1990,1,2,3 => cell D1: 'age2' is given twice",
                "year,1,2+,3|1990,1,2,3 => cell C1: '2+' is a plus group, but the table also has 3",
                "year,1,,3|1990,1,2,3 => cell C2: '2' stands in a column that has no header",
                "year,1,2,3|1990,1,2 => t.csv:2: the line ends before the header does",
                "year,1,2|1990,1,2|1990,3,4 => cell A3: 1990 is given twice",
                "year,1,2|1990,0,0 => no row has a number above zero",
                "year,age,n|1990,1,5|1990,1,6 => cell B3: '1' is given twice for 1990",
                "year,age,length,n|1990,1,20,5 => by age or by length",
                "age,1990,199I,1992|1,5,6,7 => cell C1: '199I' is not a year",
                "age,1990,1990|1,5,6 => cell C1: 1990 is given twice; it is also in cell B1",
                "T|1 2|1990 1991|1 3|1|1 2|3 4 5 => t.csv:6: the numbers of 1990 don't come to 3",
                "T|1 2|1990 1991|1 3|1|1 2 3 => stop short in 1991",
                "T|1 2|1990 1990|1 3|1|1 2 3|4 5 6 => t.csv:7: these numbers come after 1990",
                "T|1 2|1990 1991|1 3|2|1 2 3 => has layout 2",
            })
    void refusalsNameTheCellAndTheCause(String table, String message) {
        assertThat(Reading.of(table).composition()).startsWith("refused").contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,number|10,16,5.79|17,25,6|26,,0.2",
                "Lower (cm);Upper (cm);N|26+;NA;0,2|10;16;5,79|17;25;6",
                "\"from\" \"to\" \"number\"|\"1\" 10 16 5.79|\"2\" 17 25 6|\"3\" 26 Inf 0.2",
                "from,to,number|10,16,5.79|17,25,6|26,99,0.2",
            })
    void lengthClassesEndInAnOpenOne(String table) {
        assertThat(Reading.of(table).lengthClasses()).isEqualTo("10 16 5.79; 17 25 6; 26 0.2");
    }

    @Test
    void lengthClassesMustFollowOneAnother() {
        assertThat(Reading.of("from,to,number|10,,1|17,15,1|20,30,|26,,1").lengthClasses())
                .contains(
                        "cell B2: the end of the class is missing",
                        "cell B3: the class must end above its start",
                        "cell C4: the number caught is missing",
                        "cell B4: the class overlaps");
    }
}
