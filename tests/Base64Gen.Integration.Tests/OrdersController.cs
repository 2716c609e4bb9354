using Microsoft.AspNetCore.Mvc;

namespace Base64Gen.Integration.Tests;

[ApiController]
[Route("mvc")]
public sealed class OrdersController : ControllerBase
{
    [HttpGet("users/{id}/orders")]
    public IActionResult Get(UserId id, OrderId? after) => Ok(new { User = id, After = after });

    [HttpGet("orders")]
    public ActionResult<long> Sum([FromQuery] OrderId[] id) => Ok(id.Sum(each => each.Value));

    [HttpPost("baskets")]
    public ActionResult<Basket> Post(Basket basket) => Ok(basket);

    [HttpGet("search")]
    public ActionResult<OrderId?> Find([FromQuery] Search search, [FromHeader] UserId caller, string text) => Ok(search.Before);

    [HttpPost("form")]
    public ActionResult<string> Form([FromForm] UserId user, [FromForm] string note) => Ok(note);

    [HttpPost("form/object")]
    public ActionResult<string> Form([FromForm] Note note) => Ok(note.Text);
}
