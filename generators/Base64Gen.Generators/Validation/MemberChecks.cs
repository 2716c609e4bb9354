using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Compares the user's members with the generated ones, by the <see cref="OnConflict"/> of each.</summary>
internal sealed class MemberChecks(ValueList<UserMember> users, ValueList<Member> generated)
{
    private readonly ILookup<string, UserMember> _usersByName = users.ToLookup(user => user.Member.Name);

    /// <summary>An inherited member is never a clash, since the generated one hides it.</summary>
    public IEnumerable<Problem> Clashes() =>
        from user in users
        let name = user.Member.Name
        where user is { Place: not null, Member.Interface: null }
        where name == GeneratedNames.Constants || generated.Any(member => member.Name == name && Clashes(user, member))
        select ProblemKind.MemberClash.At(user.Place!, $"'{name}' clashes with the generated member of that name; rename it");

    /// <summary>The generated members that no member of the user's displaces.</summary>
    public ValueList<Member> Remaining() => [.. generated.Where(member => !_usersByName[member.Name].Any(user => Displaces(user, member)))];

    /// <summary>Only methods can share a name, so only a method can stand in for one. Anything can stand in for a constant.</summary>
    private static bool Clashes(UserMember user, Member member)
    {
        if (member.Interface is not null || member.Kind == MemberKind.Constant)
            return false;
        if (!user.IsMethod || member.Kind != MemberKind.Method)
            return true;
        return member.OnConflict == OnConflict.Clashes && user.IsTwinOf(member);
    }

    private static bool Displaces(UserMember user, Member member)
    {
        if (user.Member.Interface is not null)
            return user.Member.Interface == member.Interface && user.IsTwinOf(member);
        if (member.Kind == MemberKind.Constant)
            return user.Place is not null;

        return member.OnConflict switch
        {
            OnConflict.IsReplaced => user.IsTwinOf(member),
            OnConflict.GivesWay => user.IsMethod && WouldLoseCalls(user, member),
            _ => false,
        };
    }

    /// <summary>Whether a call of the user's method would go to the generated one, or become ambiguous.</summary>
    private static bool WouldLoseCalls(UserMember user, Member method)
    {
        ValueList<Parameter> parameters = user.Member.Parameters;
        int arguments = parameters.Zip(method.Parameters, TakeSameArgument).TakeWhile(isSame => isSame).Count();
        bool fitsUsers = parameters.Skip(arguments).All(parameter => parameter.Default is not null);
        bool fitsGenerated = method.Parameters.Skip(arguments).All(parameter => parameter.Default is not null);

        // C# prefers the method that needs no default, unless it is inherited or generic.
        bool usersWins = arguments == parameters.Count
            && arguments < method.Parameters.Count
            && user is { Place: not null, IsGeneric: false };
        return fitsUsers && fitsGenerated && !usersWins;
    }

    private static bool TakeSameArgument(Parameter users, Parameter ours) =>
        (users.Type == Parameter.AnyType || users.Type == ours.Type) && users.IsByRef == ours.IsByRef;
}
