using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Tests.Solver;

/// <summary>
/// Reading a value into the model accepts it. So whatever the model holds must be asked for by the solver or by the contact that
/// it shares, to be solved or refused, unless it is listed here with the reason.
/// </summary>
public class ModelUseTests
{
    private static readonly Dictionary<string, string> NotAskedFor = new()
    {
        ["ContactPair.SetName"] = "A label.",
        ["GapHeatGeneration.Overall"] = "It is the default of the splits that are asked for.",
        ["GapHeatGeneration.Electrolyte"] = "The procedures with an electrolyte are refused.",
        ["GeneralContact.Options"] = "Its cards are reviewed with all others.",
        ["Orientation.Frame"] = "Asked for through the orientation's own methods.",
        ["Orientation.TurnDegrees"] = "Asked for through the orientation's own methods.",
        ["Procedure.CreepTolerance"] = "Asked for through HasFixedIncrements.",
        ["Procedure.HasElectrolyte"] = "Such a procedure is of a kind that is refused.",
        ["Step.AdaptiveMeshes"] = "The keyword is refused.",
        ["Step.ContactOutput"] = "Every variable is given, whatever is requested.",
        ["Step.IsUnsymmetric"] = "The derivatives are exact with or without it.",
    };

    private static readonly Type[] WithoutCard =
        [typeof(ShellLayer), typeof(Adjustment), typeof(GivenClearance), typeof(Interference)];

    private static readonly Type[] Unsolved = [typeof(ContactOutputRequest), typeof(AdaptiveMesh), typeof(Occurrence)];

    [Fact]
    public void The_solver_asks_for_all_that_the_model_holds()
    {
        HashSet<string> asked =
            [.. GettersCalledBy(typeof(JobSolver).Assembly), .. GettersCalledBy(typeof(ContactModel).Assembly)];

        IEnumerable<string> held =
            from type in typeof(Job).Assembly.GetExportedTypes()
            where HoldsPhysics(type)
            from property in type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            where property.SetMethod is not null && !IsBookkeeping(property)
            select $"{type.Name}.{property.Name}";

        held.Except(asked).Except(NotAskedFor.Keys)
            .ShouldBeEmpty("Solve these, refuse them in FeatureReview, or list them here.");
    }

    /// <summary>Each type that a reader fills is a record or a class with the card, or the line, that it came from.</summary>
    private static bool HoldsPhysics(Type type) => !Unsolved.Contains(type)
        && (type.IsSubclassOf(typeof(Load)) || WithoutCard.Contains(type) || type.GetProperty("Card") is not null
            || type.GetProperties().Any(property => property.PropertyType == typeof(SurfacePairing)));

    private static bool IsBookkeeping(PropertyInfo property) =>
        property.PropertyType == typeof(Card) || property.PropertyType == typeof(SourceSpan)
        || property.Name is "Name" or "IsReadable" or "IsWhole";

    private static List<string> GettersCalledBy(Assembly assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly.Location));
        MetadataReader metadata = file.GetMetadataReader();
        return
        [
            .. from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
               where member.Parent.Kind == HandleKind.TypeReference
               let type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent)
               select $"{metadata.GetString(type.Name)}.{metadata.GetString(member.Name).Replace("get_", "")}",
        ];
    }
}
