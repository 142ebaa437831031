using System.Collections.ObjectModel;
using System.Text;
using DeckTools.Syntax;

namespace DeckTools.Model;

public sealed record ReadOptions
{
    /// <summary>Null reads the deck as Abaqus's, unless it is plainly CalculiX's.</summary>
    public Dialect? Dialect { get; init; }

    /// <summary>Null takes the release from the heading that Abaqus/CAE wrote into the root file, if there is one.</summary>
    public AbaqusRelease? Release { get; init; }

    /// <summary>The code page of included files that have no byte-order mark. Null guesses it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// Values for names that *PARAMETER assigns, in place of the deck's. A name that the deck lacks has no effect, and is not
    /// among <see cref="Job.Parameters"/>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Parameters { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// A job that was read with other <see cref="Parameters"/>. If <see cref="Files"/> gives the very same trees again, and no
    /// changed value reaches the mesh, the new job shares that one's mesh and does not read it anew.
    /// </summary>
    public Job? MeshSource { get; init; }

    /// <summary>Finds, reads and parses the included files.</summary>
    public FileSource Files { get; init; } = FileSource.Disk;

    /// <summary>
    /// True reads the keywords, their nesting and *PARAMETER, and leaves the data lines alone, so that the size of the mesh
    /// hardly counts. Such a job has its files and cards and nothing else: enough to find names in, but not to check or solve.
    /// </summary>
    public bool ReadsKeywordsOnly { get; init; }
}

/// <summary>Reads a deck and its includes into a <see cref="Job"/>. Faults become diagnostics: it does not throw.</summary>
public static class JobReader
{
    public static Job Read(SourceFile root, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        var findings = new Findings();
        if (FileDamage.In(root) is { } damage)
        {
            findings.Add(damage);
            return Abandoned(root, findings);
        }

        try
        {
            var budget = new TextBudget();
            budget.Spend(root, root.Span.Slice(0, 0));
            var job = new Job(options.Files.Parse(root));
            var reading = new Reading(job, findings);
            var pasted = new PastedKeywordLines(reading);
            var collector = new CardCollector(job.Root, options, findings, budget);
            collector.Gate.IsOpen = true;
            collector.Collect(job.Root);
            collector.Gate.IsOpen = false;
            ReadStructure(reading, options, collector, pasted);
            if (options.ReadsKeywordsOnly)
            {
                return Finished(job, findings);
            }

            ReadContents(reading, collector.Gate, options.MeshSource);
            new PastedValues(reading, pasted).Check();
            pasted.Report();
            return Finished(job, findings);
        }
        catch (LimitExceededException limit)
        {
            findings.Diagnostics.Add(new Diagnostic(StructureRules.LimitExceeded, Severity.Error, limit.Span, limit.Message)
            {
                Help = "reading stops here; the limits are far above what real jobs need, so look for a mistake",
            });
            return Abandoned(root, findings);
        }
    }

    private static void ReadStructure(Reading reading, ReadOptions options, CardCollector collector, PastedKeywordLines pasted)
    {
        (Job job, Findings findings) = (reading.Job, reading.Findings);
        job.Cards = collector.Cards;
        job.Files = collector.Files;
        job.Parameters = [.. collector.Parameters.All];
        job.Dialect = options.Dialect ?? GuessDialect(job.Cards, findings);
        job.Release = reading.IsCalculix ? null : options.Release ?? CaeHeading.ReleaseOf(job.Root.File);
        findings.IsFragment = !reading.CardsOf("STEP").Any() || !job.Cards.Any(StartsModel);

        // What an unknown keyword may hide decides what the later checks can say.
        pasted.Find();
        collector.Cards.ForEach(new KeywordChecks(reading).Check);
        new Nesting(reading).Arrange(job.Cards);
        collector.Cards.ForEach(new ParameterChecks(reading).Check);
        collector.Cards.ForEach(new ReleaseChecks(reading).Check);
        collector.Cards.ForEach(new LevelChecks(reading).Check);
        collector.Cards.ForEach(new StepChecks(findings).Check);
        collector.Cards.ForEach(new SurplusLines(findings).Check);
        collector.Parameters.ReportUndefinedNames();
        collector.Cards.ForEach(new PlaceholderChecks(findings, collector.Placeholders, collector.Parameters).Check);
    }

    /// <summary>Steps with none of these beside them are kept in a file of their own, to be included.</summary>
    private static bool StartsModel(Card card) =>
        card.Keyword is "HEADING" or "NODE" or "ELEMENT" or "PART" or "INSTANCE" || card.LacksData;

    private static Dialect GuessDialect(IReadOnlyList<Card> cards, Findings findings)
    {
        if (CalculixSigns.Find(cards) is not { } sign)
        {
            return Dialect.Abaqus;
        }

        findings.Add(sign);
        return Dialect.CalculiX;
    }

    private static void ReadContents(Reading reading, ConsumptionGate gate, Job? meshSource)
    {
        gate.IsOpen = true;
        var definitions = new Definitions(reading);
        Scopes scopes = SharedMesh.Adopt(reading, meshSource) ?? MeshReader.Read(reading);
        var surfaces = new Surfaces(reading, scopes);
        var sections = new SectionReader(reading, scopes, definitions);
        sections.ReadAll();
        new ConstraintReader(reading, scopes, surfaces).ReadAll();
        new CouplingReader(reading, scopes, surfaces, sections).ReadAll();
        new HistoryReader(reading, scopes, surfaces, definitions).ReadAll();

        // What a check looks at is not thereby solved, so checks come after this.
        gate.IsOpen = false;
        new LooseReferences(reading, scopes, definitions).CheckAll();
        TiedPairChecks.Run(reading);
        new ValueChecks(reading).CheckAll();
        ThicknessChecks.CheckAll(reading);
        SurplusValues.CheckAll(reading);
    }

    private static Job Finished(Job job, Findings findings)
    {
        Unknowns solved = job.Steps.Aggregate(Unknowns.None, (all, step) => all | step.Procedure.Unknowns);
        job.Omissions = [.. findings.Omissions.Where(one => (solved & one.Affects) == one.Affects).Select(one => one.Omission)];
        job.Diagnostics = findings.Diagnostics;
        job.IsFragment = findings.IsFragment;
        job.IsIncomplete = findings.IsIncomplete;
        job.HasReliableMesh &= !findings.IsIncomplete;
        return job;
    }

    /// <summary>A job that holds nothing but the reason why.</summary>
    private static Job Abandoned(SourceFile file, Findings findings)
    {
        var root = new SyntaxTree(file, []);
        findings.IsIncomplete = true;
        findings.Omissions.Clear();
        return Finished(new Job(root) { Files = [root] }, findings);
    }
}
