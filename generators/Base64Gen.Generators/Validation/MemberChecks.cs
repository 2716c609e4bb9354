using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Validation;

/// <summary>Compares the user's members with the generated ones: some clash, and to some a generated method gives way.</summary>
internal static class MemberChecks
{
    /// <summary>For a codec.</summary>
    public static MemberVerdict Check(IEnumerable<UserMember> members, Method[] methods)
    {
        bool IsClash(UserMember member) =>
            member.Name is CodecSurface.Instance or CodecSurface.Constants || methods.Any(method => Clashes(member, method));

        IEnumerable<Method> leftOut = methods.Where(method => method.GivesWay && members.Any(member => WouldLoseCalls(member, method)));
        return new MemberVerdict(Report(members.Where(IsClash)), leftOut.Select(method => method.Key));
    }

    /// <summary>For an id or a code. Its methods call each other, so only a method can stand in for one.</summary>
    public static MemberVerdict Check(IEnumerable<UserMember> members, IdSurface surface)
    {
        var clashes = new List<UserMember>();
        var leftOut = new List<string>();
        foreach (UserMember member in members)
        {
            if (surface.HasConstant(member.Name))
                leftOut.Add(member.Name);
            else if (member.Parameters is null || member.Name == CodecSurface.Constants)
                clashes.Add(member);
            else if (!member.IsGeneric)
                leftOut.Add(IdSurface.KeyOf(member));
        }

        return new MemberVerdict(Report(clashes), leftOut);
    }

    /// <summary>An inherited member is hidden, and is no error.</summary>
    private static IEnumerable<Problem> Report(IEnumerable<UserMember> clashes) =>
        from member in clashes
        where member.Place is not null
        select ProblemKind.MemberClash.At(member.Place!, $"'{member.Name}' clashes with the generated member of that name; rename it");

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

/// <summary>The errors among a type's members, and the keys of the generated ones that give way.</summary>
internal sealed record MemberVerdict(IEnumerable<Problem> Clashes, IEnumerable<string> LeftOut);
