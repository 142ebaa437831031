using System.Text;
using DeckTools.Model;
using DeckTools.Studies;
using DeckTools.Syntax;

namespace DeckTools.Tests.Studies;

public class MeasuredFileTests
{
    private const string Clean = "time,1,COLD\n0.5,1095.25,4.75\n60,91.5,-8\n";

    private static readonly Job Job = JobReader.Read(SourceFile.FromText("job.inp", StudyDecks.Squares(StudyDecks.Transient)));

    [Theory]
    [InlineData(Clean)]
    [InlineData("\uFEFFRig 2, run 14\r\n\r\ntime;1;Cold\r\n0,5;1095,25;4,75\r\n60;91,5;-8\r\n;;\r\n")]
    [InlineData("time\t1\tCOLD\r0,5\t1.095,25\t4,75\r60\t91,5\t\u22128")]
    [InlineData("sep=;\ntime;1;COLD;\n0.5;1\u00A0095,25;4.75;\n60;91,5;-8;\n")]
    [InlineData("\"Time\n(s)\",\"1\",\"COLD\"\n\"0.5\",\"1,095.25\",\"4.75\"\n\"60\",\"91.5\",\"-8\"\n")]
    [InlineData("t,1.00,COLD\n\"0,5\",\"1095,25\",\"4,75\"\n60,\"91,5\",-8\n")]
    [InlineData("Run,7\nTime [s], Node 1 (°C), cold [°C]\ns,°C,deg C\n5e-1, 1095.25, +4.75\n\n60, 91.5, -8\n")]
    [InlineData("2\" flange\ntime,1,COLD\n0.5,1095.25,4.75\ntime,1,COLD\n60,91.5,-8\nEnd of log\n")]
    [InlineData("time      1   COLD\n 0.5 1095.25  4.75\n  60    91.5    -8\n")]
    [InlineData("time,1,COLD\n00:00:00.5,1095.25,4.75\n00:01:00,91.5,-8\n")]
    [InlineData("1,Time (s),COLD\n1095.25,0.5,4.75\n91.5,60,-8\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text) => ShouldBeClean(Read(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void Other_encodings_read_the_same()
    {
        string text = Clean.Replace("COLD", "COLD (°C)");

        ShouldBeClean(Read(Encoding.Latin1.GetBytes(text)));
        ShouldBeClean(Read([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]));
    }

    [Fact]
    public void Gaps_and_rows_without_a_time_are_left_out_and_counted()
    {
        Measurements measured = Read("time,1,COLD\n1,,5\n2,NaN,#N/A\n3,7\n4,-9999,9.9E+37\n5,---,OPEN\nMean,7,5\n"u8.ToArray());

        measured.Readings.ShouldBe([new(3, 7), new(1, 5)]);
        measured.Notes.ShouldBe(["Left out for want of a time: line 7.", "Left out: 8 cells without a reading."]);
    }

    [Fact]
    public void A_column_of_remarks_is_left_out_by_name()
    {
        Measurements measured = Read("time,Remarks,1\n1,door open,5\n2,,6\n"u8.ToArray());

        measured.Readings.ShouldBe([new(1, 5), new(2, 6)]);
        measured.Notes.ShouldBe(["Left out: the column 'Remarks', which holds no numbers."]);
    }

    [Theory]
    [InlineData("", "m.csv: the file is empty")]
    [InlineData("PK\u0003\u0004", "m.csv: this is a workbook")]
    [InlineData("1,20\n2,21\n", "m.csv:1: the columns have no headings")]
    [InlineData("Run,1\ntime,COOLD\n1,20\n", "m.csv:2: a column is headed 'COOLD', where a node or a node set must stand")]
    [InlineData("time,99\n1,20\n", "m.csv:1: a column is headed '99', where a node or a node set must stand, but the deck has")]
    [InlineData("time,1\n1,20\n\n2,about 21\n", "m.csv:4: 'about 21' in column 2 is not a number")]
    [InlineData("time,1\n1,20\n2x,21\n", "m.csv:3: the time '2x' is not a number")]
    [InlineData("time,1\n1,20,5\n", "m.csv:2: column 3 holds '5', but has no heading; with decimal commas")]
    [InlineData("time;1\n1;1.250\n", "m.csv:2: the mark in '1.250' may set off decimals or thousands")]
    [InlineData("time\t1\n1\t1,250\n", "m.csv:2: the mark in '1,250' may set off decimals or thousands")]
    [InlineData("time,1\n2026-01-02 10:00:00,20\n", "m.csv:2: '2026-01-02 10:00:00' is not a time")]
    [InlineData("time,1\n1,n/a\n", "m.csv: it has 0 readings")]
    public void What_cannot_be_read_for_certain_is_refused_with_its_line(string text, string message) =>
        Should.Throw<StudyException>(() => Read(Encoding.UTF8.GetBytes(text))).Message.ShouldStartWith(message);

    private static Measurements Read(byte[] bytes) => MeasuredFile.Read(SourceFile.FromBytes("m.csv", bytes), Job);

    private static void ShouldBeClean(Measurements measured)
    {
        measured.Sensors.Select(sensor => (sensor.Probe.Label, sensor.Probe.Indices.Count)).ShouldBe([("1", 1), ("COLD", 4)]);
        measured.Readings.ShouldBe([new(0.5, 1095.25), new(60, 91.5), new(0.5, 4.75), new(60, -8)]);
        measured.Notes.ShouldBeEmpty();
    }
}
