"""The local web page. The server keeps nothing: the draft lives in the browser and comes with each request."""
