using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>Lets an id make its own <c>EncodedIdInfo</c>, so that trimming keeps what that needs.</summary>
internal sealed class IdDescription(Target target, IdShape id)
{
    private const string InfoSource = TypeNames.CompilerServices + ".IIdInfoSource";

    public string[] Interfaces() => id.Gets(IdExtras.Info) ? [InfoSource] : [];

    public IEnumerable<Member> Members(Member pattern, Member maxLength)
    {
        if (!id.Gets(IdExtras.Info))
            yield break;

        string create = $"{TypeNames.CompilerServices}.IdInfos.Create<{target.Self}, {id.ValueType}>";
        string constants = $"{ValueOf(pattern, IdExtras.OwnPattern)}, {ValueOf(maxLength, IdExtras.OwnMaxLength)}";
        string valueOfId = id.IsBytes ? $"{BytesMembers.Entry(target)}.ToArray(id)" : "id.Value";
        yield return new Member("global::Base64Gen.EncodedIdInfo", "CreateInfo") { OnConflict = OnConflict.Stays }
            .Of(InfoSource)
            .WithBody($"{create}({constants}, value => new {target.Self}(value), id => {valueOfId})");
    }

    /// <summary>It repeats a generated constant's literal, since the user may have given the name to another kind of member.</summary>
    private string ValueOf(Member constant, IdExtras usersOwn) => id.Gets(usersOwn) ? constant.Name : constant.Body[0];
}
