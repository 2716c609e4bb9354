using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Validation;

/// <summary>Compares the user's members with the generated ones: some clash, and to some a generated method gives way.</summary>
internal static class MemberChecks
{
    public static IEnumerable<Problem> FindClashes(IEnumerable<UserMember> members, Method[] methods)
    {
        foreach (UserMember member in members)
        {
            bool clashes = member.Name is CodecSurface.Instance or CodecSurface.Constants
                || methods.Any(method => Clashes(member, method));
            if (clashes && member.Place is { } place)
                yield return Problem.At(place, ProblemKind.MemberClash, $"'{member.Name}' clashes with the generated member of that name; rename it");
        }
    }

    /// <summary>The keys of the methods that are left out.</summary>
    public static IEnumerable<string> FindLeftOut(IEnumerable<UserMember> members, Method[] methods) => methods
        .Where(method => method.GivesWay && members.Any(member => WouldLoseCalls(member, method)))
        .Select(method => method.Key);

    /// <summary>An overload with other parameters is no clash.</summary>
    private static bool Clashes(UserMember member, Method method)
    {
        if (member.Name != method.Name)
            return false;
        if (member.Parameters is not { } parameters)
            return true;
        return !method.GivesWay
            && !member.IsGeneric
            && parameters.Count == method.Parameters.Length
            && CountAlike(parameters, method) == parameters.Count;
    }

    /// <summary>Whether a call of the user's method would go to the generated one, or become ambiguous.</summary>
    private static bool WouldLoseCalls(UserMember member, Method method)
    {
        if (member.Name != method.Name || member.Parameters is not { } parameters)
            return false;

        int arguments = CountAlike(parameters, method);
        bool fitsUsers = parameters.Skip(arguments).All(parameter => parameter.IsOptional);
        bool fitsGenerated = method.Parameters.Skip(arguments).All(parameter => parameter.Default is not null);

        // C# prefers the method that needs no default, unless it is inherited or generic.
        bool usersWins = arguments == parameters.Count
            && arguments < method.Parameters.Length
            && member is { Place: not null, IsGeneric: false };
        return fitsUsers && fitsGenerated && !usersWins;
    }

    /// <summary>How many parameters, from the first, the two have in common.</summary>
    private static int CountAlike(IEnumerable<UserParameter> parameters, Method method) => parameters
        .Zip(method.Parameters, (users, generated) => (users.Type ?? generated.Type) == generated.Type && users.IsByRef == generated.IsOut)
        .TakeWhile(isAlike => isAlike)
        .Count();
}
