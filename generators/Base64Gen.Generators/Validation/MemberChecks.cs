using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Compares the user's members with the generated ones, by the <see cref="OnConflict"/> of each.</summary>
internal sealed class MemberChecks(ValueList<UserMember> users, ValueList<Member> generated)
{
    private readonly ILookup<string, UserMember> _usersByName = users.ToLookup(user => user.Member.Name);

    /// <summary>An inherited member is never a clash, since the generated one hides it.</summary>
    public IEnumerable<Problem> Clashes()
    {
        ILookup<string, Member> byName = generated.Concat(PrivateCopies()).ToLookup(member => member.Name);
        return
            from user in users
            let name = user.Member.Name
            where user is { Place: not null, Member.Interface: null }
            where name == GeneratedNames.Constants || byName[name].Any(member => Clashes(user, member))
            select ProblemKind.MemberClash.At(user.Place!, $"'{name}' clashes with the generated member of that name; rename it");
    }

    /// <summary>The members to write, given those that the user has written.</summary>
    public ValueList<Member> Remaining() => [.. generated.Where(IsNeeded).Concat(PrivateCopies()).Select(WithCalleeNamed)];

    private bool IsNeeded(Member member) =>
        !_usersByName[member.Name].Any(user => Displaces(user, member)) && !IsImplementedPublicly(member);

    private bool IsImplementedPublicly(Member member) => member is { Interface: not null, OnConflict: OnConflict.IsReplaced }
        && generated.Any(other => other.IsPublic && other.Name == member.Name && other.Signature == member.Signature && IsNeeded(other));

    /// <summary>
    /// A method of the user's may have a generated method's signature and yet not take its calls, as when it returns
    /// another type. The other generated members then call a private copy of the generated method.
    /// </summary>
    private IEnumerable<Member> PrivateCopies() =>
        from member in generated
        where member.IsPublic && IsBlocked(member) && generated.Any(caller => caller.Callee?.Signature == member.Signature)
        select member with { Name = NameToCall(member), IsPublic = false, OnConflict = OnConflict.Clashes };

    private bool IsBlocked(Member method) =>
        _usersByName[method.Name].Any(user => user.Member.Interface is null && user.IsTwinOf(method) && !user.CanStandInFor(method));

    private string NameToCall(Member method) => IsBlocked(method) ? GeneratedNames.PrivateCopy(method) : method.Name;

    private Member WithCalleeNamed(Member member) => member.Callee is { } callee
        ? member.WithBody([.. member.Body.Select(line => line.Replace(Member.CalleeName, NameToCall(callee)))])
        : member;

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
            OnConflict.IsReplaced when member.Interface is not null => user.Member.IsPublic && user.HasShapeOf(member),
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
