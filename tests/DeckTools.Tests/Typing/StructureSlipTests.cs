using DeckTools.Model;
using DeckTools.Rules;
using DeckTools.Tests.Model;

namespace DeckTools.Tests.Typing;

public class StructureSlipTests
{
    private const string Material = "*MATERIAL, NAME=M\n";
    private const string Used = "*SOLID SECTION, ELSET=PAIR, MATERIAL=M\n" + Material;
    private const string Joint = "*SURFACE INTERACTION, NAME=J\n";
    private const string Step = "*STEP\n*HEAT TRANSFER, STEADY STATE\n";
    private const string End = "\n*END STEP";
    private const string Radiate = "*RADIATE\n1, R3, 293., 1." + End;
    private const string Zero = "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0.";
    private const string Sigma = "*PHYSICAL CONSTANTS, STEFAN BOLTZMANN=5.67e-8\n";
    private const string Constants = Zero + ", STEFAN BOLTZMANN=5.67e-8\n";

    [Theory]
    [InlineData("*ELEMENT, TYPE=DC2D4T\n3, 4, 5, 8, 7", "warning invalid-value at DC2D4T")]
    [InlineData("*ELEMENT, TYPE=DC2D5\n3, 4, 5, 8, 7", "warning invalid-value at DC2D5")]
    [InlineData("*ELEMENT, TYPE=PLANE55\n3, 4, 5, 8, 7", "warning invalid-value at PLANE55")]
    [InlineData("*INITIAL CONDITIONS, TYPE=THERMAL\nALL, 20.", "warning invalid-value at THERMAL")]
    [InlineData(Material + "*CONDUCTIVITY, TYPE=ORTO\n1., 2., 3.", "warning invalid-value at ORTO")]
    [InlineData("*AMPLITUDE, NAME=A, DEFINITION=TABLE\n0., 1.", "warning invalid-value at TABLE")]
    [InlineData(Joint + "*CONTACT PAIR, INTERACTION=J, TYPE=FACE TO FACE\nTOP", "error invalid-value at FACE TO FACE")]
    [InlineData(Joint + "0,03", "warning invalid-value at 0")]
    [InlineData(Used + "*SHELL SECTION, ELSET=PAIR, MATERIAL=M\n-0.1", "warning invalid-value at -0.1")]
    [InlineData(Step + "*DSFLUX\nTOP, S3, 5." + End, "error invalid-value at S3")]
    [InlineData(Step + "*SFILM\nTOP, F3, 20., 5." + End, "warning invalid-value at F3")]
    [InlineData(Step + "*FILM\nPAIR, S3, 20., 5." + End, "warning invalid-value at S3")]
    [InlineData(Step + "*SFILM\nTOP, 20., 5." + End, "warning invalid-value at 20.")]
    [InlineData(Step + "*DFLUX\nPAIR, BODY, 5." + End, "warning invalid-value at BODY")]
    [InlineData(Step + "*BOUNDARY\nALL, NT11, , 400." + End, "warning invalid-value at NT11")]
    [InlineData(Step + "*BOUNDARY\nALL, 400" + End, "warning invalid-value at 400")]
    [InlineData(Step + "*BOUNDARY\nALL, 11, 5" + End, "warning invalid-value at 5")]
    [InlineData(Step + "*BOUNDARY\nALL, 11, 20" + End, "warning invalid-value at 20")]
    [InlineData(Step + "*BOUNDARY\nALL, , , 20." + End, "warning invalid-value at ALL, , , 20.")]
    [InlineData(Step + "*BOUNDARY\nALL, 11, 11, hot" + End, "warning undefined-reference at hot")]
    [InlineData(Step + "*DSFLUX\nTOP, S, l000." + End, "error invalid-number at l000.")]
    [InlineData(Step + "*TEMPERATURE\nAL, 20." + End, "warning undefined-reference at AL")]
    [InlineData(Step + "*TEMPERATURE, AMPLITUDE=A\nALL, 20." + End, "warning undefined-reference at A")]
    [InlineData("*STEP" + End, "warning missing-parameter at *STEP")]
    [InlineData("*STEP\n*HEAT TRANSFER, END=SS\n1., 10." + End, "warning missing-parameter at END=SS")]
    [InlineData(Step + "*MODEL CHANGE\nPAIR" + End, "warning missing-parameter at *MODEL CHANGE")]
    [InlineData("*TRANSFORM\n1., 0., 0., 0., 1., 0.", "error missing-parameter at *TRANSFORM")]
    [InlineData(Step + "*STATIC" + End, "warning misplaced-keyword at *STATIC")]
    [InlineData(Step + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 1." + End, "error misplaced-keyword at *INITIAL CONDITIONS")]
    [InlineData(Step + "*END STEP\n" + Material, "warning misplaced-keyword at *MATERIAL")]
    [InlineData("*TEMPERATURE\nALL, 20.", "warning misplaced-keyword at *TEMPERATURE")]
    [InlineData("*PART, NAME=P\n*BOUNDARY\n1, 11\n*END PART", "warning misplaced-keyword at *BOUNDARY")]
    [InlineData(Joint + "*GAP CONDUCTIVITY\n1., 0.\n0., 1.", "error unknown-keyword at *GAP CONDUCTIVITY")]
    public void One_slip_gives_one_finding_at_its_place(string lines, string finding) =>
        Jobs.Read(Jobs.Squares + lines + Jobs.HeatStep).Findings().ShouldBe([finding]);

    [Theory]
    [InlineData(Step + "*DFLUX\nPAIR, U1NU, 1." + End)]
    [InlineData("*INITIAL CONDITIONS, TYPE=PORE PRES\nALL, 1.")]
    [InlineData("*STEP\n*HEAT TRANSFER, END=SS\n1., 10., , , 0.01" + End)]
    [InlineData(Step + "*DFLUX\nPAIR, S3NU\nPAIR, MBFNU, 1.\n*SRADIATE\nTOP, AVG, , 0.5\n*DSLOAD\nTOP, TRVEC, 1., 1." + End)]
    [InlineData("*ELEMENT, TYPE=DS3\n3, 4, 5, 8\n" + Step + "*BOUNDARY\nALL, 11, 15" + End)]
    public void Uncommon_but_valid_input_is_quiet(string lines) =>
        Jobs.Read(Jobs.Squares + lines + Jobs.HeatStep).Findings().ShouldBeEmpty();

    [Fact]
    public void The_element_types_of_every_family_are_known()
    {
        string[] types =
        [
            "DC3D8R", "DCAX8E", "DCC3D8D", "DSAX2", "C3D20RHT", "C3D10MT", "C3D8HS", "C3D15V", "CPE8RP", "CPEG4RT", "CAXA8R2",
            "S4R5", "S3RS", "S8RT", "SC8RT", "STRI65", "Q3D10M", "B31OSH", "COH3D8T", "GK3D12M", "CONN3D2", "SPRINGA", "EC3D8RT",
            "VU12",
        ];

        Jobs.Read(string.Concat(types.Select(type => $"*ELEMENT, TYPE={type}\n"))).Findings().ShouldBeEmpty();
    }

    [Fact]
    public void A_name_that_looks_like_a_number_may_be_defined_outside_a_fragment() =>
        Jobs.Read(Step + "*SFILM\nTOP, F, 20., O2" + End).Findings().ShouldBeEmpty();

    [Fact]
    public void CalculiX_may_fix_a_range_from_its_degree_of_freedom_0() =>
        Jobs.Read(Jobs.Squares + Step + "*BOUNDARY\nALL, 0, 3" + End, Dialect.CalculiX).Findings().ShouldBeEmpty();

    [Fact]
    public void CalculiX_may_extend_a_surface_which_the_solver_must_then_refuse()
    {
        Job job = Jobs.Read(Jobs.Squares + "*SURFACE, NAME=TOP\n1, S4" + Jobs.HeatStep, Dialect.CalculiX);

        job.Findings().ShouldBeEmpty();
        job.Omissions.ShouldContain(omission => omission.What == "a second surface named TOP");
    }

    [Fact]
    public void A_pair_needs_its_TYPE_in_CalculiX() =>
        Jobs.Read(Jobs.Squares + "*CONTACT PAIR, INTERACTION=J\nTOP, TOP", Dialect.CalculiX).Findings()
            .ShouldBe(["error missing-parameter at *CONTACT PAIR"]);

    [Theory]
    [InlineData(Used + "*CONDUCTIVITY\n40., 200.\n50., 20.", Dialect.Abaqus, "error table-order at 20.")]
    [InlineData(Used + "*CONDUCTIVITY\n40., 200.\n50., 20.", Dialect.CalculiX, "warning table-order at 20.")]
    [InlineData(Material + "*CONDUCTIVITY\n40., 200.\n50., 20.", Dialect.Abaqus, "warning table-order at 20.")]
    [InlineData(Used + "*ELASTIC\n2e11, 0.3, 20.\n1e11, 0.3, 20.", Dialect.Abaqus, "warning table-order at 20.")]
    [InlineData(Used + "*DENSITY, DEPENDENCIES=1\n1., 20., 0.\n2., 90., 0.\n3., 20., 1.", Dialect.Abaqus, "")]
    [InlineData(Used + "*CONDUCTIVITY\n40., 30., 30.\n50., 20., 20.", Dialect.Abaqus, "")]
    [InlineData(Used + "*PLASTIC\n200., 0.\n300., 0.5\n350., 0.1", Dialect.Abaqus, "warning table-order at 0.1")]
    [InlineData(Used + "*PLASTIC\n200., 0., 20.\n300., 0.5, 20.\n100., 0., 900.", Dialect.Abaqus, "")]
    [InlineData("*AMPLITUDE, NAME=A\n0., 0., 2., 1.\n1.5, 1.", Dialect.Abaqus, "warning table-order at 1.5")]
    [InlineData("*AMPLITUDE, NAME=A\n0., 0., 2., 0., 2., 1.", Dialect.Abaqus, "")]
    [InlineData("*AMPLITUDE, NAME=A, DEFINITION=DECAY\n5., 1., 0., 1.", Dialect.Abaqus, "")]
    [InlineData(Constants + Step + "*RADIATE\n1, R3, 293., 80." + End, Dialect.Abaqus, "error emissivity-range at 80.")]
    [InlineData(Constants + Step + "*CRADIATE\n1, 1., 293., -0.5" + End, Dialect.Abaqus, "error emissivity-range at -0.5")]
    [InlineData(Constants + Step + "*RADIATE\n1, R3NU, 293., 80.\n2, R3, 293., 1." + End, Dialect.Abaqus, "")]
    [InlineData(Sigma + Step + Radiate, Dialect.Abaqus, "error radiation-constants-missing at *RADIATE")]
    [InlineData(Sigma + Step + Radiate, Dialect.CalculiX, "warning radiation-constants-missing at *RADIATE")]
    [InlineData(Step + Radiate, Dialect.CalculiX, "error radiation-constants-missing at *RADIATE")]
    [InlineData("*STEP\n*STATIC\n" + Radiate, Dialect.Abaqus, "warning radiation-constants-missing at *RADIATE")]
    [InlineData(Step + "*RADIATE, OP=NEW" + End, Dialect.Abaqus, "")]
    public void Materials_amplitudes_and_radiating_faces_get_the_rules_of_tables(string lines, Dialect dialect, string finding) =>
        Linter.Check(Jobs.Read(Jobs.Squares + lines + Jobs.HeatStep, dialect)).Findings
            .Where(one => one.Rule is "table-order" or "emissivity-range" or "radiation-constants-missing")
            .Select(one => $"{one.Severity.ToString().ToLowerInvariant()} {one.Rule} at {one.Span.Text}")
            .SingleOrDefault("").ShouldBe(finding);
}
