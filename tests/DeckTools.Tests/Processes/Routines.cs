using DeckTools.Solver;

namespace DeckTools.Tests.Processes;

/// <summary>User routines as functions.</summary>
internal sealed class Flux(Func<UserLoadPoint, double, UserHeat> law) : IUserFlux
{
    public UserHeat Evaluate(in UserLoadPoint point, double magnitude) => law(point, magnitude);
}

internal sealed class FilmLaw(Func<UserLoadPoint, UserFilm, UserFilm> law) : IUserFilm
{
    public UserFilm Evaluate(in UserLoadPoint point, in UserFilm given) => law(point, given);
}

internal sealed class Generation(Func<UserMaterialPoint, UserHeat> law) : IUserHeatGeneration
{
    public UserHeat Evaluate(in UserMaterialPoint point) => law(point);
}

internal sealed class Interaction(Func<UserContactPoint, UserContactResponse> law) : IUserInteraction
{
    public UserContactResponse Evaluate(in UserContactPoint point) => law(point);
}
