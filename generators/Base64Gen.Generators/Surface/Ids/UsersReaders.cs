using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>
/// Routes, JSON and the type converter each read an id by another method. If the user has replaced one reader, this leads the
/// others to it, so that they agree. The id's usual public readers stay as they are, since the user's method may call them.
/// </summary>
internal sealed class UsersReaders(IdMethods methods, ValueList<UserMember> users, Library library)
{
    private const string Helper = TypeNames.CompilerServices + ".UsersReader";

    private bool HasParse => Wrote(methods.Parse) || Wrote(methods.Parse.ForString());

    private bool HasTryParse => Wrote(methods.TryParse) || Wrote(methods.TryParse.ForString());

    /// <summary>The overload that a minimal API prefers for a route or a query. It does not find an explicit one.</summary>
    public Member[] Members()
    {
        Member plain = methods.TryParse.ForString();
        Member forRoutes = plain with
        {
            Parameters = [plain.Parameters[0], IdInterfaces.Provider, plain.Parameters[1]],
            Summary = "Reads an id by this type's own <c>Parse</c>, or returns false.",
            Body = [$"{Helper}.TryParse(text, out result)"],
        };
        return HasParse && !HasTryParse && !users.Any(user => user.IsTwinOf(forRoutes)) ? [forRoutes] : [];
    }

    /// <summary>Changes the explicit methods that the converters call.</summary>
    public Member Reroute(Member member)
    {
        // The type converter's method. JSON and routes reach the user's code through this one too.
        if (member.Signature == methods.Parse.ForString().Signature && HasTryParse && !HasParse)
        {
            string refusal = $"{Helper}.Refusal({methods.Entry}.Validate(global::System.MemoryExtensions.AsSpan(text)))";
            return member.Calling(methods.TryParse.ForString(), $"{Member.CalleeName}(text, out {methods.Self} id) ? id : throw {refusal}");
        }

        Member forJson = methods.Parse.ForUtf8();
        if (member.Signature == forJson.Signature && (HasParse || HasTryParse) && !Wrote(forJson))
            return member.WithBody($"{Helper}.Parse<{methods.Self}>(text)");
        return member;
    }

    /// <summary>An older library has no way to lead to the user's method.</summary>
    private bool Wrote(Member reader) => library.Has("UsersReader") && users.Any(user => user.CanStandInFor(reader));
}
